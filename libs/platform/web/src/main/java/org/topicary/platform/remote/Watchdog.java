package org.topicary.platform.remote;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Tells a part that hangs from one that is slow, which no timeout on a call can do. While a call waits, the watchdog
 * greets the part on a new connection. If not one byte comes back, it fails all waiting calls, and refuses new ones
 * until the part answers again. That takes less than ten seconds from the start of the call or of the hang.
 *
 * <p>A part that refuses the connection does not hang: its calls fail by themselves.
 */
public final class Watchdog implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Watchdog.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    private static final Duration PATIENCE = Duration.ofSeconds(6);

    private final String part;
    private final InetSocketAddress address;
    private final byte[] greeting;
    private final Duration patience;
    private final Set<Watch> waiting = ConcurrentHashMap.newKeySet();
    private final Thread thread = new Thread(this::patrol, "watchdog");
    private volatile boolean hanging;

    /** One call that waits for the part. */
    public final class Watch {
        private final long began = System.nanoTime();
        private final @Nullable Context home = Vertx.currentContext();
        private final Consumer<SocketTimeoutException> giveUp;

        private Watch(Consumer<SocketTimeoutException> giveUp) {
            this.giveUp = giveUp;
        }

        public void end() {
            waiting.remove(this);
        }

        private void fail() {
            end();
            var failure = new SocketTimeoutException(part + " hangs");
            if (home == null) {
                giveUp.accept(failure);
            } else {
                home.runOnContext(turn -> giveUp.accept(failure));
            }
        }
    }

    /** The greeting is any bytes that the part answers at once and without work. */
    public Watchdog(String part, String host, int port, byte[] greeting) {
        this(part, host, port, greeting, PATIENCE);
    }

    Watchdog(String part, String host, int port, byte[] greeting, Duration patience) {
        this.part = part;
        this.address = InetSocketAddress.createUnresolved(host, port);
        this.greeting = greeting;
        this.patience = patience;
        thread.setDaemon(true);
        thread.start();
    }

    /** The call, which is cancelled if the part hangs, and not begun if it is known to. */
    public <T> Uni<T> guard(Uni<T> call) {
        return Uni.createFrom().emitter(answer -> {
            try {
                Watch watch = watch(answer::fail);
                Cancellable subscription = call.subscribe().with(answer::complete, answer::fail);
                answer.onTermination(() -> {
                    watch.end();
                    subscription.cancel();
                });
            } catch (ConnectException knownToHang) {
                answer.fail(knownToHang);
            }
        });
    }

    /**
     * Watches a call that is about to begin.
     *
     * @param giveUp is told if the part hangs, on the caller's Vert.x context if there is one
     * @throws ConnectException if the part is known to hang
     */
    public Watch watch(Consumer<SocketTimeoutException> giveUp) throws ConnectException {
        if (hanging) {
            throw new ConnectException(part + " hangs");
        }
        var watch = new Watch(giveUp);
        waiting.add(watch);
        return watch;
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void patrol() {
        while (!thread.isInterrupted()) {
            long suspect = System.nanoTime() - INTERVAL.toNanos();
            if (hanging || waiting.stream().anyMatch(watch -> watch.began - suspect < 0)) {
                note(isSilent());
            }
            if (hanging) {
                waiting.forEach(Watch::fail);
            } else {
                LockSupport.parkNanos(INTERVAL.toNanos());
            }
        }
    }

    private void note(boolean silent) {
        if (silent != hanging) {
            hanging = silent;
            LOG.warnf(silent ? "%s hangs" : "%s no longer hangs", part);
        }
    }

    /** The system keeps the time, so a pause of this process is not taken for the other's silence. */
    private boolean isSilent() {
        try (var socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(
                    new InetSocketAddress(address.getHostString(), address.getPort()), (int) patience.toMillis());
            socket.setSoTimeout((int) patience.toMillis());
            socket.getOutputStream().write(greeting);
            socket.getInputStream().read(new byte[1024]);
            return false;
        } catch (IOException failure) {
            return failure instanceof SocketTimeoutException;
        }
    }
}
