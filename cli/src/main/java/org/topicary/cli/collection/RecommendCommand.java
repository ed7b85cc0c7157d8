package org.topicary.cli.collection;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.RecommendationQueryBuilder;
import org.topicary.api.classifier.RecommendationRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.collection.Recommendation;
import org.topicary.contracts.collection.VolumeKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "recommend",
        description = "Lists the volumes that are most like one, and the topics that they share with it.")
public final class RecommendCommand implements Callable<Integer> {
    private static final int SHARED_SHOWN = 3;

    @Mixin
    Which which;

    @Parameters(index = "1", paramLabel = "VOLUME", description = "A file or a book title.")
    String volume;

    @Mixin
    Years years;

    @Option(
            names = "--catalogue",
            paramLabel = "COLLECTION",
            description = "Where to look. Left out, in the volume's own collection.")
    @Nullable
    String catalogue;

    @Option(names = "--by", paramLabel = "KIND", description = "file or title, which gives journals too.")
    @Nullable
    VolumeKind by;

    @Option(names = "--topic", paramLabel = "TOPIC", description = "Only volumes with a paper under it.")
    @Nullable
    String topic;

    @Option(names = "--other-series", description = "Leaves out the volume's other editions.")
    boolean otherSeries;

    @Option(names = "--min-papers", paramLabel = "N")
    @Nullable
    Integer minPapers;

    @Mixin
    Top top;

    @Override
    public Integer call() throws IOException {
        var query = RecommendationQueryBuilder.builder()
                .scheme(which.scheme)
                .volume(volume)
                .catalogue(catalogue)
                .by(by)
                .from(years.from)
                .until(years.until)
                .topic(topic)
                .otherSeries(otherSeries)
                .minPapers(minPapers)
                .build();
        which.warnIfBeingTagged();
        Api api = Api.connect();
        var rows = new ArrayList<>(List.of(List.of("SIMILARITY", "VOLUME", "BOTH ARE ABOUT")));
        List<Recommendation> similar = top.of(
                "volumes",
                page -> api.call(
                        RecommendationRoutes.class,
                        routes -> routes.recommendations(which.collection, query, page.first(), page.after())));
        for (Recommendation each : similar) {
            rows.add(List.of(
                    String.format(Locale.ROOT, "%.3f", each.similarity()),
                    each.volume().name(),
                    each.comparison().stream()
                            .filter(shared -> shared.share() > 0 && shared.otherShare() > 0)
                            .limit(SHARED_SHOWN)
                            .map(Recommendation.ComparedTopic::label)
                            .collect(joining(", "))));
        }
        Terminal.table(rows);
        return 0;
    }
}
