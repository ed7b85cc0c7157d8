package org.topicary.cli.collection;

import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Route;
import picocli.CommandLine.Option;

/** A span of years. */
final class Years {
    @Option(names = "--from", paramLabel = "YEAR")
    @Nullable
    Integer from;

    @Option(names = "--until", paramLabel = "YEAR")
    @Nullable
    Integer until;

    Route on(Route route) {
        return route.with("from", from).with("until", until);
    }
}
