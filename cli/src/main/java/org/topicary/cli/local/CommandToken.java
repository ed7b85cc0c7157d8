package org.topicary.cli.local;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The admin's token with which commands call the local stack. It is kept for a day, as signing one is a quarter of a short command's time. */
public final class CommandToken {
    private static final String FILE = "command-token";
    private static final Duration KEPT = Duration.ofDays(1);

    private CommandToken() {}

    public static String of(StackFolder folder) throws IOException {
        Optional<String> kept = kept(folder);
        if (kept.isPresent()) {
            return kept.get();
        }
        String token = LocalKeys.of(folder).adminToken();
        try {
            folder.replaceSecret(FILE, keyMark(folder) + token);
        } catch (IOException fullOrReadOnly) {
            // The next command signs another.
        }
        return token;
    }

    private static Optional<String> kept(StackFolder folder) {
        try {
            Duration age = Duration.between(
                    Files.getLastModifiedTime(folder.secretFile(FILE)).toInstant(), Instant.now());
            String kept = Files.readString(folder.secretFile(FILE));
            String mark = keyMark(folder);
            return kept.startsWith(mark) && !age.isNegative() && age.compareTo(KEPT) < 0
                    ? Optional.of(kept.substring(mark.length()))
                    : Optional.empty();
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    /** Tells a token of a signing key that has been replaced. */
    private static String keyMark(StackFolder folder) throws IOException {
        return Files.readString(folder.secretFile(LocalKeys.SIGNING_KEY)).hashCode() + " ";
    }
}
