package org.topicary.cli.terminal;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import org.topicary.contracts.Constants;
import picocli.CommandLine;

/** The constants of enums as people type them. */
public final class EnumNames {
    private EnumNames() {}

    /** For picocli, which names the option before the message. */
    public static <E extends Enum<E>> CommandLine.ITypeConverter<E> reader(Class<E> type) {
        return typed -> EnumSet.allOf(type).stream()
                .filter(constant -> Constants.isTyped(constant, typed))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + typed + "' is none of "
                        + EnumSet.allOf(type).stream().map(Constants::slug).collect(joining(", ")) + "."));
    }
}
