package org.topicary.cli.scheme;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The release that a command is about. */
final class ReleaseOptions {
    @Parameters(index = "0", paramLabel = "SCHEME")
    String scheme;

    @Option(names = "--version", description = "An older release, such as 1.0.")
    @Nullable
    String version;
}
