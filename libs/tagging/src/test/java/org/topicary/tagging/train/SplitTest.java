package org.topicary.tagging.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.classification.Paper;

class SplitTest {
    private static final MadeUpField FIELD = MadeUpField.latin(20);

    @Test
    void nearDuplicatesStayOnOneSide() throws IOException {
        List<Paper> papers = FIELD.papers(400);
        for (Paper first : List.copyOf(papers)) {
            papers.add(new Paper(
                    first.id(),
                    first.title(),
                    first.abstractText() + " Reprinted.",
                    List.of(),
                    null,
                    first.subjects(),
                    null,
                    null,
                    List.of(),
                    null));
        }

        List<String> heldOut = heldOut(papers);

        assertThat(heldOut).hasSizeBetween(40, 140).allMatch(id -> Collections.frequency(heldOut, id) == 2);
    }

    @Test
    void morePapersHoldOutNoneThatFewerLearnedFrom() throws IOException {
        List<Paper> fewer = FIELD.papers(500);
        List<String> earlier = fewer.stream().map(Paper::id).toList();

        assertThat(heldOut(FIELD.papers(7000)).stream().filter(earlier::contains))
                .isNotEmpty()
                .isSubsetOf(heldOut(fewer));
    }

    @Test
    void subjectsAreMatchedByIriLabelOrAsMedlineWritesThem() {
        var matcher = new SubjectMatcher(FIELD.scheme());

        int[] topics = matcher.topics(
                List.of("x:1", " TOPIC 2 ", "<x:3>", "*topic 4/drug therapy", "topic 1", "Owls", "Owls/diet", ""));

        assertThat(Arrays.stream(topics)
                        .mapToObj(topic -> FIELD.scheme().topic(topic).iri()))
                .containsExactlyInAnyOrder("x:1", "x:2", "x:3", "x:4");
        assertThat(matcher.unmatched().commonest()).map(each -> each.subject()).containsExactly("Owls", "Owls/diet");
    }

    private static List<String> heldOut(List<Paper> papers) throws IOException {
        try (var indexed = new IndexedPapers(FIELD.scheme(), papers.size())) {
            papers.forEach(indexed::add);
            return Split.of(indexed).heldOut().stream()
                    .map(entry -> indexed.paper(entry).id())
                    .toList();
        }
    }
}
