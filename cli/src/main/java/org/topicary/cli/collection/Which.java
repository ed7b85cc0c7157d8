package org.topicary.cli.collection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.collection.PaperCollection;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A collection, and the scheme under which it is asked about. */
final class Which {
    @Parameters(index = "0", paramLabel = "COLLECTION", description = "Its name or its id.")
    String collection;

    @Option(names = "--scheme", paramLabel = "SCHEME", description = "Left out, the first that it is tagged with.")
    @Nullable
    String scheme;

    Route route(String... below) {
        return Route.to(Stream.concat(Stream.of("collections", collection), Stream.of(below))
                        .toArray(String[]::new))
                .with("scheme", scheme);
    }

    void warnIfBeingTagged() throws IOException {
        Api.connect().get(Route.to("collections", collection), PaperCollection.class).taggings().stream()
                .filter(tagging -> scheme == null || tagging.scheme().equals(scheme))
                .findFirst()
                .filter(tagging -> !tagging.upToDate())
                .ifPresent(tagging -> Terminal.say(
                        "The papers are still being tagged with " + tagging.scheme() + ", so this may be incomplete."));
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    static void copy(Route route) throws IOException {
        try (InputStream file = Api.connect().download(route)) {
            Terminal.printData(new String(file.readAllBytes(), UTF_8).stripTrailing());
        }
    }
}
