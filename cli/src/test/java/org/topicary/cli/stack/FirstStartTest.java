package org.topicary.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.topicary.cli.api.Api;
import org.topicary.embedded.Loopback;

class FirstStartTest {
    @Test
    void aDemonstrationThatFailsIsOnlyAWarning() {
        PrintStream err = System.err;
        var said = new ByteArrayOutputStream();
        System.setErr(new PrintStream(said, true, UTF_8));
        try {
            FirstStart.runIfEmpty(new Api("http://" + Loopback.HOST + ":" + Loopback.freePort(), null));
        } finally {
            System.setErr(err);
        }

        assertThat(said.toString(UTF_8)).contains("warning: The stack runs, but its demonstration failed");
    }
}
