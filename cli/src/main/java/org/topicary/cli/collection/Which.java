package org.topicary.cli.collection;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.CollectionRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A collection, and the scheme under which it is asked about. */
final class Which {
    @Parameters(index = "0", paramLabel = "COLLECTION", description = "Its name or its id.")
    String collection;

    @Option(names = "--scheme", paramLabel = "SCHEME", description = "Left out, the first that it is tagged with.")
    @Nullable
    String scheme;

    void warnIfBeingTagged() throws IOException {
        Api.connect().call(CollectionRoutes.class, routes -> routes.collection(collection)).taggings().stream()
                .filter(tagging -> scheme == null || tagging.scheme().equals(scheme))
                .findFirst()
                .filter(tagging -> !tagging.upToDate())
                .ifPresent(tagging -> Terminal.say(
                        "The papers are still being tagged with " + tagging.scheme() + ", so this may be incomplete."));
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
