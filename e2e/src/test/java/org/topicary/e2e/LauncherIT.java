package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The script, and the starts that it refuses. */
class LauncherIT {
    @Test
    void helpAndTheVersionNeedNoStack() throws IOException {
        Stack stack = Stack.fresh();

        assertThat(stack.run("help", "classify").succeeded()).contains("topicary classify", "--scheme");
        assertThat(stack.runScript("--version").succeeded()).containsPattern("^topicary \\d+\\.\\d+");
    }

    @Test
    void theExitStatusTellsAFailureFromAMistypedCommand() throws IOException {
        Stack stack = Stack.fresh();

        assertThat(stack.runScript("status").status()).isEqualTo(1);
        assertThat(stack.runScript("staus").status()).isEqualTo(2);
    }

    @Test
    void aTakenPortIsNamed() throws IOException {
        try (Stack stack = Stack.fresh();
                var taken = new ServerSocket(stack.port, 1, InetAddress.getLoopbackAddress())) {
            stack.run("status").failed();
            assertThat(stack.up().failed()).contains("Port " + taken.getLocalPort() + " is taken", "--port");
        }
    }

    @Test
    void aJavaThatCannotStartSaysWhy() throws IOException {
        Stack stack = Stack.fresh();
        stack.environment.put("JAVA_TOOL_OPTIONS", "-Xmxplenty");

        assertThat(stack.runScript("status").failed()).contains("Java does not start", "-Xmxplenty");
    }

    @Test
    void anOldJavaIsNamed() throws IOException {
        Stack stack = Stack.fresh();
        Path java = Files.createDirectories(stack.folder.resolve("jdk/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n")
                .toFile()
                .setExecutable(true);
        stack.environment.put("JAVA_HOME", stack.folder.resolve("jdk").toString());

        assertThat(stack.up().failed()).contains("Java 17 or later", "is Java 8");
    }
}
