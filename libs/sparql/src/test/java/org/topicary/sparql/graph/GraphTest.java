package org.topicary.sparql.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.util.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphTest {
    private static final IRI NAME = Values.iri("urn:graph");
    private static final List<Value> TERMS = List.of(
            Values.iri("urn:Aa"),
            Values.iri("urn:BB"),
            Values.iri("urn:é"),
            Values.bnode("b"),
            Values.literal("urn:Aa"),
            Values.literal("a\nb", "de"),
            Values.literal(7));

    @Property(seed = "4", tries = 40)
    void everyPatternMatchesWhatAFilterWouldInMemoryAndOnDisk(
            @ForAll @Size(max = 30) Set<@IntRange(max = 83) Integer> codes) throws IOException {
        List<Statement> triples = codes.stream()
                .map(code -> Statements.statement(
                        (Resource) TERMS.get(code % 4), (IRI) TERMS.get(code / 4 % 3), TERMS.get(code / 12), NAME))
                .toList();
        Graph inMemory = Graph.of(triples::forEach);
        Path file = Files.createTempFile("graph", null);
        GraphFile.write(inMemory, file);
        Graph onDisk = GraphFile.open(file).orElseThrow();
        Files.delete(file);

        for (int pattern = 0; pattern < 8 * 8 * 8; pattern++) {
            Value subject = termOrAny(pattern % 8);
            Value predicate = termOrAny(pattern / 8 % 8);
            Value object = termOrAny(pattern / 64);
            List<Statement> expected = triples.stream()
                    .filter(triple -> fits(subject, triple.getSubject())
                            && fits(predicate, triple.getPredicate())
                            && fits(object, triple.getObject()))
                    .toList();
            for (Graph graph : List.of(inMemory, onDisk)) {
                Graph.Matches matches = graph.match(subject, predicate, object);
                assertThat(Stream.generate(() -> matches.next(NAME)).limit(matches.remaining()))
                        .containsExactlyInAnyOrderElementsOf(expected);
            }
        }
    }

    @Test
    void aDamagedFileCountsAsMissing(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("graph");
        GraphFile.write(Graph.of(triples -> triples.accept(Statements.statement(NAME, NAME, NAME, null))), file);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2]++;

        assertThat(GraphFile.open(Files.write(file, bytes))).isEmpty();
    }

    private static Value termOrAny(int number) {
        return number < TERMS.size() ? TERMS.get(number) : null;
    }

    private static boolean fits(Value wanted, Value term) {
        return wanted == null || wanted.equals(term);
    }
}
