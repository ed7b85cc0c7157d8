package org.topicary.platform.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingInt;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import java.net.URLEncoder;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.topicary.contracts.problem.Warning;

/**
 * Tells a caller what was ignored in a request that is answered all the same. As in the API of Kubernetes, each
 * warning is a header: {@code Warning: 299 - "text"}.
 */
public final class Warnings {
    private static final int MOST = 10;
    private static final int LONGEST_NAME = 60;

    private Warnings() {}

    /**
     * Warns of a name that was not understood.
     *
     * @param what such as "parameter"
     * @param known the names that would have been understood in its place
     */
    public static void unknown(RoutingContext request, String what, String name, Collection<String> known) {
        String cure = nearest(name, known)
                .map(meant -> "Did you mean '" + meant + "'?")
                .orElse(
                        known.isEmpty()
                                ? "There are none here."
                                : "Known here: " + String.join(", ", new TreeSet<>(known)) + ".");
        add(request, "The unknown " + what + " '" + printable(name) + "' was ignored. " + cure);
    }

    /** The text must be ASCII. */
    public static void add(RoutingContext request, String text) {
        MultiMap headers = request.response().headers();
        List<String> given = headers.getAll(Warning.HEADER);
        if (given.size() <= MOST && !given.contains(Warning.header(text))) {
            headers.add(
                    Warning.HEADER, Warning.header(given.size() < MOST ? text : "More was ignored than is listed."));
        }
    }

    /** The known name that differs by no more than letter case and a slip or two of the finger. */
    private static Optional<String> nearest(String name, Collection<String> known) {
        var slips = new LevenshteinDistance(name.length() < 5 ? 1 : 2);
        ToIntFunction<String> distance =
                each -> slips.apply(each.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        return known.stream()
                .sorted()
                .filter(each -> distance.applyAsInt(each) >= 0)
                .min(comparingInt(distance));
    }

    /** A header has room for little, and for nothing but ASCII. */
    private static String printable(String name) {
        return StringUtils.abbreviate(URLEncoder.encode(name, UTF_8), LONGEST_NAME);
    }
}
