package org.topicary.tagging.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.scheme.Snapshot;
import org.topicary.tagging.correction.PaperCorrections;
import org.topicary.tagging.model.SchemeBackends;
import org.topicary.tagging.model.TrainedModel;

class CorrectedTrainingTest {
    private static final MadeUpField FIELD = MadeUpField.latin(6);
    private static final Snapshot SCHEME = FIELD.scheme();

    @Test
    void correctionsOverruleSubjectsAndUnruledTagsAreOpenOnlyWithoutSubjects() throws IOException {
        try (var papers = new IndexedPapers(SCHEME, 10)) {
            papers.add(FIELD.paper(1, 0, 1), corrections(Map.of(1, false, 2, true)), iris(0, 3));
            papers.add(unindexed(FIELD.paper(2, 0)), corrections(Map.of(2, true)), iris(2, 3));
            papers.add(unindexed(FIELD.paper(3, 0)), corrections(Map.of(3, false)), iris(3));
            papers.add(unindexed(FIELD.paper(4, 0)), corrections(Map.of()), iris(3));

            assertThat(papers.entries())
                    .map(entry -> inScheme(entry.topics()) + " open " + inScheme(entry.open()))
                    .containsExactly("[x:0, x:2] open []", "[x:2] open [x:3]");
            assertThat(papers.counterexamples()).hasSize(1);
            assertThat(papers.notes())
                    .containsExactly("Papers with corrections: 3.", "1 paper has no subjects, and was left out.");
        }
    }

    @Test
    void aTagThatNobodyHasRuledOnDoesNotCountAgainstItsTopic() throws IOException {
        Consumer<IndexedPapers> unruled = papers -> addAboutTheFirstTwo(papers, Map.of(0, true), iris(1));
        Consumer<IndexedPapers> removed = papers -> addAboutTheFirstTwo(papers, Map.of(0, true, 1, false), iris(1));

        assertThat(scoreOfTheSecond(unruled)).isGreaterThan(0.7);
        assertThat(scoreOfTheSecond(removed)).isLessThan(0.3);
    }

    @Test
    void papersWithNothingButARemovalLowerTheScore() throws IOException {
        double before = scoreOfTheSecond(papers -> {});

        assertThat(scoreOfTheSecond(papers -> addAboutTheFirstTwo(papers, Map.of(1, false), iris(0, 1))))
                .isLessThan(before / 2);
    }

    private static void addAboutTheFirstTwo(IndexedPapers papers, Map<Integer, Boolean> said, List<String> given) {
        IntStream.range(1000, 1200)
                .forEach(seed -> papers.add(unindexed(FIELD.paper(seed, 0, 1)), corrections(said), given));
    }

    private static double scoreOfTheSecond(Consumer<IndexedPapers> more) throws IOException {
        try (var papers = new IndexedPapers(SCHEME, 10_000)) {
            FIELD.papers(200).forEach(papers::add);
            more.accept(papers);
            TrainedModel model = new Trainer(
                            MadeUpField.RELEASE, new SchemeBackends(SCHEME), null, (stage, done, total) -> {})
                    .train(papers, Map.of(), List.of())
                    .model();
            return IntStream.range(5000, 5020)
                    .mapToDouble(
                            seed -> MadeUpField.tag(model, SCHEME, FIELD.paper(seed, 0, 1), "\"threshold\": 0").stream()
                                    .filter(topic -> topic.iri().equals("x:1"))
                                    .mapToDouble(ScoredTopic::score)
                                    .sum())
                    .average()
                    .orElseThrow();
        }
    }

    private static PaperCorrections corrections(Map<Integer, Boolean> said) {
        var corrections = new PaperCorrections(List.of(), SCHEME);
        for (var each : said.entrySet()) {
            corrections = corrections.with(
                    SCHEME.findByIri(MadeUpField.iri(each.getKey())).orElseThrow(),
                    each.getValue(),
                    false,
                    "ada",
                    Instant.EPOCH);
        }
        return corrections;
    }

    private static Paper unindexed(Paper paper) {
        return Paper.of(paper.title(), paper.abstractText());
    }

    private static List<String> iris(int... topics) {
        return Arrays.stream(topics).mapToObj(MadeUpField::iri).toList();
    }

    private static List<String> inScheme(int[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(topic -> SCHEME.topic(topic).iri())
                .toList();
    }
}
