package org.topicary.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    @Test
    void equivalentConceptsAreOneTopicNamedByThePreferredOne() {
        var snapshot = new SnapshotBuilder()
                .label("x:a", "ontology alignment")
                .label("x:m", "ontology matching")
                .label("x:p", "ontology mapping")
                .equivalent("x:a", "x:p")
                .preferred("x:p", "x:m")
                .parent("x:a", "x:m")
                .build();

        assertThat(snapshot.topics())
                .containsExactly(new Topic(
                        "x:m",
                        "ontology matching",
                        List.of("ontology alignment", "ontology mapping"),
                        List.of("x:a", "x:p")));
        assertThat(snapshot.findByIri("x:p")).hasValue(0);
        assertThat(snapshot.findByLabel(" Ontology  MAPPING")).hasValue(0);
        assertThat(snapshot.labelCount()).isEqualTo(3);
        assertThat(snapshot.parents().count()).isZero();
    }

    @Test
    void conceptsThatOnlyShareALabelStayApart() {
        assertThat(new SnapshotBuilder()
                        .label("x:1", "java")
                        .label("x:2", "java")
                        .build()
                        .size())
                .isEqualTo(2);
    }

    @Test
    void aPreferredLabelWinsOverAnotherTopicsAlternative() {
        var snapshot = new SnapshotBuilder()
                .label("x:1", "coffee")
                .alternativeLabel("x:1", "java")
                .label("x:2", "java")
                .build();

        assertThat(snapshot.topic(snapshot.findByLabel("java").orElseThrow()).iri())
                .isEqualTo("x:2");
    }

    @Test
    void aTopicWithoutALabelIsNamedAfterItsIri() {
        assertThat(new SnapshotBuilder()
                        .concept("http://example.org/c%2B+_language")
                        .build()
                        .topic(0)
                        .label())
                .isEqualTo("c++ language");
    }

    @Test
    void aSchemeThatIsOneCycleHasNoRoot() {
        var snapshot =
                new SnapshotBuilder().parent("x:a", "x:b").parent("x:b", "x:a").build();

        assertThat(snapshot.mainRoot()).isEmpty();
        assertThat(snapshot.parents().reachableFrom(0).stream()).containsExactly(0, 1);
    }

    @Test
    void aDamagedFileIsRefused() {
        byte[] bytes = SnapshotFormat.write(new SnapshotBuilder().concept("x:a").build());

        assertThatThrownBy(() -> SnapshotFormat.read(Arrays.copyOf(bytes, bytes.length - 4)))
                .isInstanceOf(IOException.class);
    }

    @Property(tries = 200, seed = "1")
    void neitherTheOrderOfStatementsNorARoundTripChangesASnapshot(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        var statements = new ArrayList<Consumer<SnapshotBuilder>>();
        for (int i = 0; i < 20; i++) {
            String a = "x:" + random.nextInt(15);
            String b = "x:" + random.nextInt(15);
            statements.add(
                    switch (random.nextInt(6)) {
                        case 0 -> builder -> builder.equivalent(a, b);
                        case 1 -> builder -> builder.preferred(a, b);
                        case 2 -> builder -> builder.label(a, b);
                        case 3 -> builder -> builder.contributesTo(a, b);
                        default -> builder -> builder.parent(a, b);
                    });
        }
        byte[] first = written(statements);
        Collections.shuffle(statements, random);

        assertThat(written(statements)).isEqualTo(first);
        assertThat(SnapshotFormat.write(SnapshotFormat.read(first))).isEqualTo(first);
    }

    private static byte[] written(List<Consumer<SnapshotBuilder>> statements) {
        var builder = new SnapshotBuilder();
        statements.forEach(statement -> statement.accept(builder));
        return SnapshotFormat.write(builder.build());
    }
}
