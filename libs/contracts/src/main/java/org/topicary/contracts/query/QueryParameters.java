package org.topicary.contracts.query;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Constants;
import org.topicary.contracts.problem.ProblemCode;

/** Reads query parameters so that a wrong one is named. It serves form fields too. */
public final class QueryParameters {
    private QueryParameters() {}

    public static String required(String name, @Nullable String value) {
        if (value == null || value.isBlank()) {
            throw ProblemCode.INVALID_INPUT.because("The parameter '" + name + "' is missing.");
        }
        return value;
    }

    public static int between(String name, String value, int least, int most) {
        try {
            int number = Integer.parseInt(value.strip());
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException notANumber) {
            // Refused below, like a number that is out of range.
        }
        throw ProblemCode.INVALID_INPUT.because(
                "'" + name + "' must be a whole number from " + least + " to " + most + ", not '" + value + "'.");
    }

    public static double fraction(String name, String value) {
        try {
            double number = Double.parseDouble(value);
            if (number >= 0 && number <= 1) {
                return number;
            }
        } catch (NumberFormatException notANumber) {
            // Refused below, like a number that is out of range.
        }
        throw ProblemCode.INVALID_INPUT.because("'" + name + "' must be a number from 0 to 1, not '" + value + "'.");
    }

    public static boolean yesOrNo(String name, String value) {
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw ProblemCode.INVALID_INPUT.because("'" + name + "' must be true or false, not '" + value + "'.");
        }
        return Boolean.parseBoolean(value);
    }

    public static <E extends Enum<?>> E oneOf(String name, String value, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> Constants.isTyped(choice, value))
                .findFirst()
                .orElseThrow(() -> ProblemCode.INVALID_INPUT.because("'" + name + "' must be one of "
                        + choices.stream()
                                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                .collect(joining(", ")) + ", not '" + value + "'."));
    }
}
