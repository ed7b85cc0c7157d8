package org.topicary.gateway.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** A query to start from. Each is a file in {@code examples/}, which opens with its title as a comment. */
public record ExampleQuery(String title, String query) {
    static final List<ExampleQuery> SPARQL =
            read("most-children.rq", "find-by-label.rq", "descendants.rq", "properties.rq", "ask.rq", "as-skos.rq");
    private static final List<ExampleQuery> GRAPHQL =
            read("schemes.graphql", "topic.graphql", "classify.graphql", "search.graphql", "audit.graphql");

    /** With the id of a scheme that is there. */
    static List<ExampleQuery> graphql(String scheme) {
        return GRAPHQL.stream()
                .map(example -> new ExampleQuery(example.title, example.query.replace("SCHEME", scheme)))
                .toList();
    }

    private static List<ExampleQuery> read(String... names) {
        return Stream.of(names).map(ExampleQuery::readOne).toList();
    }

    private static ExampleQuery readOne(String name) {
        try (InputStream file = requireNonNull(ExampleQuery.class.getResourceAsStream("/examples/" + name))) {
            String[] parts = new String(file.readAllBytes(), UTF_8).split("\n", 2);
            return new ExampleQuery(parts[0].substring(1).strip(), parts[1].strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
