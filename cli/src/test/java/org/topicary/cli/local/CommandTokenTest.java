package org.topicary.cli.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandTokenTest {
    @TempDir
    Path temporary;

    @Test
    void aTokenIsKeptUntilItIsADayOldOrTheKeyIsReplaced() throws IOException {
        var folder = new StackFolder(temporary);
        String first = CommandToken.of(folder);
        assertThat(CommandToken.of(folder)).isEqualTo(first);

        Files.setLastModifiedTime(
                folder.secretFile("command-token"), FileTime.from(Instant.now().minus(Duration.ofHours(25))));
        String second = CommandToken.of(folder);
        assertThat(second).isNotEqualTo(first);

        Files.delete(folder.secretFile(LocalKeys.SIGNING_KEY));
        LocalKeys.of(folder);
        assertThat(CommandToken.of(folder)).isNotEqualTo(second);
    }
}
