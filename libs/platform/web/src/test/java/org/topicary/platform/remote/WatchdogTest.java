package org.topicary.platform.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.mutiny.Uni;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @Test
    void aSlowCallGoesOnWhileThePartAnswersAndFailsOnceItHangs() throws Exception {
        try (var part = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
                var watchdog =
                        new Watchdog("It", "127.0.0.1", part.getLocalPort(), new byte[1], Duration.ofSeconds(2))) {
            var cancelled = new CompletableFuture<Boolean>();
            var call = watchdog.guard(
                            Uni.createFrom().nothing().onCancellation().invoke(() -> cancelled.complete(true)))
                    .subscribeAsCompletionStage();

            for (int greeting = 0; greeting < 2; greeting++) {
                try (Socket greeted = part.accept()) {
                    greeted.getOutputStream().write(greeted.getInputStream().read());
                }
            }
            assertThat(call).isNotDone();

            assertThat(call)
                    .failsWithin(PATIENCE)
                    .withThrowableThat()
                    .withCauseInstanceOf(SocketTimeoutException.class);
            assertThat(cancelled).succeedsWithin(PATIENCE);
            assertThatThrownBy(() -> watchdog.watch(hang -> {})).isInstanceOf(ConnectException.class);
        }
    }
}
