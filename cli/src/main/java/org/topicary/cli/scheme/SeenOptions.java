package org.topicary.cli.scheme;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The state of a scheme that a command is meant to replace. */
public final class SeenOptions {
    @Option(
            names = "--current",
            paramLabel = "VERSION",
            description = "Refuses if this is no longer the current release.")
    public @Nullable String current;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "Refuses if the draft has changed since this revision.")
    public @Nullable Integer revision;
}
