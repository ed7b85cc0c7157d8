package org.topicary.tagging.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotBuilder;

class PaperCorrectionsTest {
    private static final Snapshot FIRST = pets().label("x:kitten", "kittens").build();

    @Test
    void acceptedTopicsComeFirstAndRemovedOnesGo() {
        PaperCorrections corrections = say(say(none(), "x:bird", true), "x:cat", false);

        assertThat(apply(corrections, FIRST, "x:cat", "x:dog")).containsExactly("x:bird", "x:dog");
    }

    @Test
    void sayingTheSameAgainKeepsTheFirstAuthor() {
        PaperCorrections once = say(none(), "x:cat", true);

        assertThat(once.with(topic("x:cat"), true, true, "other", Instant.MAX).stated())
                .isEqualTo(once.stated());
    }

    @Test
    void aCorrectionGoesToTheSuccessorAndTheLaterOfTwoWins() {
        Snapshot merged = pets().label("x:kitten", "kittens")
                .deprecated("x:kitten")
                .successor("x:kitten", "x:cat")
                .build();

        assertThat(apply(say(none(), "x:kitten", true), merged)).containsExactly("x:cat");
        assertThat(apply(say(say(none(), "x:kitten", true), "x:cat", false), merged, "x:cat"))
                .isEmpty();
        assertThat(apply(say(none(), "x:kitten", true), pets().build(), "x:dog"))
                .containsExactly("x:dog");
    }

    @Test
    void resettingOnePartOfASplitTopicKeepsTheOther() {
        Snapshot split = pets().label("x:kitten", "kittens")
                .deprecated("x:kitten")
                .successor("x:kitten", "x:cat")
                .successor("x:kitten", "x:dog")
                .build();
        var corrections = new PaperCorrections(say(none(), "x:kitten", true).stated(), split);

        assertThat(apply(corrections.without(split.findByIri("x:cat").orElseThrow()), split))
                .containsExactly("x:dog");
    }

    @Property(tries = 200, seed = "1")
    void theLastWordOnEachTopicHolds(@ForAll long seed) {
        var random = new Random(seed);
        var last = new HashMap<Integer, Boolean>();
        PaperCorrections corrections = none();
        for (int step = 0; step < 12; step++) {
            int topic = random.nextInt(FIRST.size());
            if (random.nextInt(3) == 0) {
                last.remove(topic);
                corrections = corrections.without(topic);
            } else {
                last.put(topic, random.nextBoolean());
                corrections = corrections.with(topic, last.get(topic), random.nextBoolean(), "ada", Instant.EPOCH);
            }
        }

        assertThat(corrections.stated()).hasSameSizeAs(last.keySet());
        assertThat(corrections.accepted().boxed().toList()).allMatch(last::get);
        assertThat(corrections.removed().boxed().toList()).noneMatch(last::get);
    }

    private static SnapshotBuilder pets() {
        return new SnapshotBuilder()
                .label("x:cat", "cats")
                .label("x:dog", "dogs")
                .label("x:bird", "birds");
    }

    private static PaperCorrections none() {
        return new PaperCorrections(List.of(), FIRST);
    }

    private static int topic(String iri) {
        return FIRST.findByIri(iri).orElseThrow();
    }

    private static PaperCorrections say(PaperCorrections before, String iri, boolean yes) {
        return before.with(topic(iri), yes, false, "ada", Instant.EPOCH);
    }

    private static List<String> apply(PaperCorrections corrections, Snapshot release, String... tags) {
        return new PaperCorrections(corrections.stated(), release)
                .applyTo(List.of(tags), tag -> tag, (topic, given) -> topic.iri());
    }
}
