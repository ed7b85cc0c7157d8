package org.topicary.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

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
                .extracting(Topic::iri, Topic::label, Topic::alternativeLabels, Topic::aliases)
                .containsExactly(tuple(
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
    void theLabelToShowIsEnglishOrElseInTheMainLanguage() {
        var snapshot = new SnapshotBuilder()
                .label("x:1", new Text("Geld", "de"), Label.Kind.PREFERRED)
                .label("x:1", new Text("money", "en-GB"), Label.Kind.PREFERRED)
                .label("x:1", new Text("mony", "en"), Label.Kind.HIDDEN)
                .label("x:2", new Text("Zins", "de"), Label.Kind.PREFERRED)
                .label("x:2", new Text("rente", "da"), Label.Kind.PREFERRED)
                .build();

        assertThat(snapshot.language()).isEqualTo("de");
        assertThat(snapshot.topics()).map(Topic::label).containsExactly("money", "Zins");
        assertThat(snapshot.topic(0).label("de")).isEqualTo("Geld");
        assertThat(snapshot.topic(0).alternativeLabels()).containsExactly("Geld");
        assertThat(snapshot.topic(0).labels()).containsExactly("money", "Geld", "mony");
    }

    @Test
    void aRetiredEntryResolvesButIsNoTopic() {
        var snapshot = new SnapshotBuilder()
                .label("x:new", "new")
                .retired("x:old")
                .successor("x:old", "x:new")
                .parent("x:new", "x:old")
                .build();

        assertThat(snapshot.size()).isEqualTo(1);
        assertThat(snapshot.roots()).containsExactly(0);
        Topic old = snapshot.resolve("x:old").orElseThrow();
        assertThat(old.successors()).containsExactly("x:new");
        assertThat(old.labels()).isEmpty();
        assertThat(old.labelled()).isFalse();
    }

    @Test
    void aClusterKnowsWhetherItsMembersAgreeOnThePreferredOne() {
        var snapshot = new SnapshotBuilder()
                .preferred("x:a1", "x:a2")
                .equivalent("x:b1", "x:b2")
                .preferred("x:c1", "x:c2")
                .preferred("x:c2", "x:c1")
                .build();

        assertThat(snapshot.topics())
                .map(Topic::preference)
                .containsExactly(Topic.Preference.AGREED, Topic.Preference.MISSING, Topic.Preference.DISPUTED);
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
                    switch (random.nextInt(10)) {
                        case 0 -> builder -> builder.equivalent(a, b);
                        case 1 -> builder -> builder.preferred(a, b);
                        case 2 -> builder -> builder.label(a, b);
                        case 3 -> builder -> builder.contributesTo(a, b);
                        case 4 -> builder -> builder.related(a, b);
                        case 5 -> builder -> builder.retired(a).successor(a, b);
                        case 6 ->
                            builder -> builder.label(a, new Text(b, "de"), Label.Kind.PREFERRED)
                                    .notation(a, b);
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
