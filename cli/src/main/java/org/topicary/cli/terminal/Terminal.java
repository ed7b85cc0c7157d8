package org.topicary.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Standard output and standard error, for text that may come from anyone. */
public final class Terminal {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private Terminal() {}

    /** Prints a result for people. A label cannot send escape sequences to the terminal. */
    public static void print(String text) {
        printData(harmless(text));
    }

    /** Prints a result for programs, unchanged. */
    public static void printData(String line) {
        PrintStream out = Invocation.current().out();
        // In one write. println would encode a character at a time, and write the line break apart.
        out.writeBytes((line + "\n").getBytes(UTF_8));
        if (out.checkError()) {
            throw new Failure("Standard output is closed or full, so the result is incomplete.");
        }
    }

    /** Prints progress or a message. */
    public static void say(String text) {
        Invocation.current().err().println(harmless(text));
    }

    /** Says what was ignored or went wrong in a command that goes on all the same. */
    public static void warn(String text) {
        say("topicary: warning: " + text);
    }

    /** Prints a header and its rows with their columns aligned. */
    public static void table(List<String> header, Stream<List<String>> rows) {
        table(Stream.concat(Stream.of(header), rows).toList());
    }

    /** Prints rows with their columns aligned. */
    public static void table(List<List<String>> rows) {
        var widths = new HashMap<Integer, Integer>();
        for (List<String> row : rows) {
            IntStream.range(0, row.size())
                    .forEach(column -> widths.merge(column, row.get(column).length(), Math::max));
        }
        for (List<String> row : rows) {
            print(IntStream.range(0, row.size())
                    .mapToObj(column -> row.get(column)
                            + " "
                                    .repeat(widths.getOrDefault(column, 0)
                                            - row.get(column).length()))
                    .collect(joining("  "))
                    .stripTrailing());
        }
    }

    private static String harmless(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    /** Copies a download to standard output, and closes it. */
    public static void printFile(InputStream download) {
        try (download) {
            download.transferTo(Invocation.current().rawOut());
        } catch (IOException e) {
            throw new Failure("The export broke off (" + e.getMessage() + "), so what was printed is incomplete.");
        }
    }
}
