package org.topicary.cli.terminal;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.Locale;
import picocli.CommandLine;

/** The constants of enums as people type and read them. */
public final class Words {
    private Words() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** For picocli, which names the option before the message. */
    public static <E extends Enum<E>> CommandLine.ITypeConverter<E> reader(Class<E> type) {
        return typed -> EnumSet.allOf(type).stream()
                .filter(constant -> of(constant).equalsIgnoreCase(typed.replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + typed + "' is none of "
                        + EnumSet.allOf(type).stream().map(Words::of).collect(joining(", ")) + "."));
    }
}
