package org.topicary.cli.local;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.embedded.Loopback;

/**
 * What the supervisor tells the other commands, through {@code stack.json}.
 *
 * @param failure why it gave up, if it did
 */
public record StackState(
        ProcessId supervisor,
        int port,
        List<Part> parts,
        @Nullable String failure) {
    /**
     * One of the stack's processes.
     *
     * @param deaths how often it has ended without being asked to
     */
    public record Part(String name, int port, @Nullable ProcessId process, boolean ready, int deaths) {}

    public String url() {
        return "http://" + Loopback.HOST + ":" + port;
    }
}
