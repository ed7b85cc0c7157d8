package org.topicary.cli.mapping;

import picocli.CommandLine.Parameters;

/** The two schemes that name a mapping. */
final class SchemePair {
    @Parameters(index = "0", paramLabel = "SOURCE")
    String source = "";

    @Parameters(index = "1", paramLabel = "TARGET")
    String target = "";
}
