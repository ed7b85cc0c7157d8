package org.topicary.contracts.problem;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header that says what was ignored in a request, in the form of RFC 7234, section 5.5. */
public final class Warning {
    public static final String HEADER = "Warning";

    private static final Pattern FORM = Pattern.compile("299 - \"(.*)\"");

    private Warning() {}

    /** The text is printable ASCII without a double quote or a backslash. */
    public static String header(String text) {
        return "299 - \"" + text + "\"";
    }

    /** Empty for a warning of another kind, as a cache on the way may add. */
    public static Optional<String> text(String header) {
        Matcher form = FORM.matcher(header);
        return form.matches() ? Optional.of(form.group(1)) : Optional.empty();
    }
}
