package org.topicary.cli.collection;

import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.TrendQuery;
import org.topicary.api.classifier.TrendQueryBuilder;
import picocli.CommandLine.Option;

/** A span of years. */
final class Years {
    @Option(names = "--from", paramLabel = "YEAR")
    @Nullable
    Integer from;

    @Option(names = "--until", paramLabel = "YEAR")
    @Nullable
    Integer until;

    TrendQuery query(Which which, @Nullable String topic) {
        return TrendQueryBuilder.builder()
                .scheme(which.scheme)
                .topic(topic)
                .from(from)
                .until(until)
                .build();
    }
}
