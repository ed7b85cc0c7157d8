package org.topicary.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Ports on the loopback address, the only one that local programs listen on. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    /** Below the range from which systems number outgoing connections, which could take a port before we listen. */
    private static final int FIRST_PORT = 20_000;

    private static final int LAST_PORT = 32_000;
    private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

    private Loopback() {}

    public static int freePort() {
        return ThreadLocalRandom.current()
                .ints(1000, FIRST_PORT, LAST_PORT)
                .filter(port -> isFree(port) && GIVEN.add(port))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("No port is free from " + FIRST_PORT + " to " + LAST_PORT));
    }

    public static boolean isFree(int port) {
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
