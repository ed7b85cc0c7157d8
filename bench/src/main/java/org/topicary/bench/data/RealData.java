package org.topicary.bench.data;

import java.nio.file.Path;
import org.topicary.cli.terminal.Failure;

/** The folder of real data, which is other people's work and lives outside the repository. */
public final class RealData {
    private RealData() {}

    public static Path file(String name) {
        String folder = System.getenv("TOPICARY_TEST_DATA");
        if (folder == null || folder.isBlank()) {
            throw new Failure("Set TOPICARY_TEST_DATA to the folder that holds " + name + ".");
        }
        return Path.of(folder, name);
    }
}
