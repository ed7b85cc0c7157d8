package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.testing.TestData;

@ExtendWith(SharedStack.class)
class OldBackupsIT {
    /** These files never change. A release that alters the format adds one. */
    @ParameterizedTest
    @ValueSource(strings = "format-1.zip")
    void theBackupsOfEarlierReleasesCanBeRestored(String name, Stack stack) {
        Path file =
                TestData.checkout().resolve("e2e/src/test/resources/backups").resolve(name);

        assertThat(stack.run("restore", "--check", file).succeeded()).contains("can be restored");
    }
}
