package org.topicary.schemeio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.topicary.scheme.Snapshot;
import org.topicary.schemeio.rdf.Triples;

/** Reads schemes as a load does, and puts what came of them into words that a test can compare. */
public final class Uploads {
    public static final String BASE = "http://example.org/";
    public static final String PREFIXES = """
            @prefix : <http://example.org/> .
            @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
            @prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
            @prefix owl: <http://www.w3.org/2002/07/owl#> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            @prefix dct: <http://purl.org/dc/terms/> .
            @prefix obo: <http://www.geneontology.org/formats/oboInOwl#> .
            """;

    private Uploads() {}

    public static Snapshot snapshot(String content) {
        return read(content).snapshot();
    }

    public static Snapshot snapshot(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return read(content).snapshot();
        }
    }

    public static Triples triples(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return read(content).triples();
        }
    }

    public static Triples triples(String content) {
        return read(content).triples();
    }

    public static String sorted(String content) throws IOException {
        var text = new StringWriter();
        triples(content).writeSorted(text);
        return text.toString();
    }

    static SchemeReader.Scheme read(String content) {
        return read(new ByteArrayInputStream(content.getBytes(UTF_8)));
    }

    static SchemeReader.Scheme read(InputStream content) {
        return new SchemeReader(BASE, Long.MAX_VALUE, 1_000_000, count -> {}).read("scheme", content);
    }

    /** Each link as "parent > child". */
    static List<String> links(Snapshot snapshot) {
        return IntStream.range(0, snapshot.size())
                .boxed()
                .flatMap(parent -> IntStream.of(snapshot.children().of(parent))
                        .mapToObj(child -> snapshot.topic(parent).label() + " > "
                                + snapshot.topic(child).label()))
                .toList();
    }
}
