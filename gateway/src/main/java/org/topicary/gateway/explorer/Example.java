package org.topicary.gateway.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** A query to start from. Each is a file in {@code examples/}, which opens with its title as a comment. */
public record Example(String title, String query) {
    static final List<Example> SPARQL =
            read("most-children.rq", "find-by-label.rq", "descendants.rq", "properties.rq", "ask.rq", "as-skos.rq");
    private static final List<Example> GRAPHQL =
            read("schemes.graphql", "topic.graphql", "classify.graphql", "search.graphql", "audit.graphql");

    /** With the id of a scheme that is there. */
    static List<Example> graphql(String scheme) {
        return GRAPHQL.stream()
                .map(example -> new Example(example.title, example.query.replace("SCHEME", scheme)))
                .toList();
    }

    private static List<Example> read(String... names) {
        return Stream.of(names).map(Example::readOne).toList();
    }

    private static Example readOne(String name) {
        try (InputStream file = requireNonNull(Example.class.getResourceAsStream("/examples/" + name))) {
            String[] parts = new String(file.readAllBytes(), UTF_8).split("\n", 2);
            return new Example(parts[0].substring(1).strip(), parts[1].strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
