package org.topicary.testing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Real schemes and papers. They are other people's work, so they live outside the repository. */
public final class TestData {
    private TestData() {}

    /** Skips the calling test where {@code TOPICARY_TEST_DATA} is unset. A relative path there starts at the checkout. */
    public static Path file(String name) {
        String folder = System.getenv("TOPICARY_TEST_DATA");
        if (folder == null || folder.isBlank()) {
            System.err.println("Skipped, as TOPICARY_TEST_DATA is unset: a test of " + name);
            return Assumptions.abort("TOPICARY_TEST_DATA is unset");
        }
        return checkout().resolve(folder).resolve(name).normalize();
    }

    public static Path checkout() {
        Path folder = Path.of("").toAbsolutePath();
        while (!Files.isDirectory(folder.resolve(".mvn"))) {
            folder = requireNonNull(folder.getParent(), "The working directory is not inside the checkout");
        }
        return folder;
    }
}
