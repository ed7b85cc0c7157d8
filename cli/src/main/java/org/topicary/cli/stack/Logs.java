package org.topicary.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReversedLinesFileReader;

/** The telling part of a log. */
final class Logs {
    private static final int READ = 20_000;
    private static final int SHOWN = 8;
    private static final Pattern FRAME = Pattern.compile("\\s+(at |\\.\\.\\. )");

    private Logs() {}

    /** Names the log and quotes its last lines, without the frames of stack traces. */
    static String end(Path log) throws IOException {
        try (var lines =
                ReversedLinesFileReader.builder().setPath(log).setCharset(UTF_8).get()) {
            var last = new ArrayDeque<String>();
            lines.readLines(READ).stream()
                    .filter(line -> !line.isBlank() && !FRAME.matcher(line).lookingAt())
                    .limit(SHOWN)
                    .forEach(last::push);
            return "Its log, " + log + ", ends:"
                    + last.stream().map(line -> "\n  " + line).collect(joining());
        }
    }
}
