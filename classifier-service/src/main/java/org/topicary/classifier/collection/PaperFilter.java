package org.topicary.classifier.collection;

import jakarta.ws.rs.DefaultValue;
import java.util.BitSet;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.analytics.corpus.Corpus;
import org.topicary.analytics.trend.TrendAnalysis;
import org.topicary.contracts.query.QueryParameters;

/** Which papers to list, as query parameters. */
public record PaperFilter(
        @RestQuery @Nullable String scheme,
        @RestQuery @Nullable String topic,
        @RestQuery @DefaultValue("true") String descendants,
        @RestQuery @Nullable String volume,
        @RestQuery @Nullable String from,
        @RestQuery @Nullable String until) {
    public static @Nullable Integer year(String name, @Nullable String value) {
        return value == null ? null : QueryParameters.between(name, value, 1, 9999);
    }

    BitSet select(Corpus corpus) {
        BitSet papers = new TrendAnalysis(corpus, year("from", from), year("until", until)).papers();
        if (topic != null) {
            papers.and(
                    QueryParameters.yesOrNo("descendants", descendants)
                            ? corpus.under(corpus.topic(topic))
                            : corpus.about(corpus.topic(topic)));
        }
        if (volume != null) {
            papers.and(corpus.volume(volume).papers());
        }
        return papers;
    }
}
