package org.topicary.cli.scheme;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Route;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The release that a command is about. */
final class ReleaseOptions {
    @Parameters(index = "0", paramLabel = "SCHEME")
    String scheme;

    @Option(names = "--version", description = "An older release, such as 1.0.")
    @Nullable
    String version;

    Route route(String... below) {
        return Route.to(Stream.concat(Stream.of("schemes", scheme), Stream.of(below))
                        .toArray(String[]::new))
                .with("version", version);
    }
}
