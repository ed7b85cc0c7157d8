package org.topicary.contracts.problem;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Recognises a full disk, which the programs that it stops do not name, or name only in a log that has no room. */
public final class FullDisk {
    public static final String CURE = "Make room on it: the work then goes on by itself.";

    /** A service's own, as against the database's. */
    public static final Problem OF_SERVICE = ProblemCode.UNAVAILABLE.problem("The service's disk is full. " + CURE);

    /** PostgreSQL stops when it cannot add a segment of 16 MB to its log, and removes what it had written of that. */
    private static final long LEAST_ROOM = 20 << 20;

    private FullDisk() {}

    /** Whether the disk is full that holds this folder, or would hold it. */
    public static boolean holds(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        return existing.toFile().getUsableSpace() < LEAST_ROOM;
    }

    /** Java has no exception for ENOSPC, only the system's words. */
    public static boolean caused(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof IOException
                        && String.valueOf(cause.getMessage()).contains("No space left on device"));
    }
}
