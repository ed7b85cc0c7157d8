package org.topicary.taxonomy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.topicary.taxonomy.SampleCollection.parents;
import static org.topicary.taxonomy.SampleCollection.term;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.draft.Inconsistency;
import org.topicary.contracts.learning.LearnedRelationKind;
import org.topicary.contracts.learning.LearnedTerm;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.learning.LearningOptions;
import org.topicary.contracts.learning.TermSource;
import org.topicary.editing.Draft;
import org.topicary.scheme.SnapshotBuilder;
import org.topicary.taxonomy.term.LearningProgress;
import org.topicary.taxonomy.term.SubjectIndex;
import org.topicary.taxonomy.term.TermMentions;

class InductionTest {
    private static SampleCollection law() {
        return new SampleCollection()
                .add(20, "law")
                .add(10, "law", "crime")
                .add(4, "law", "crime", "fraud")
                .add(5, "law", "copyright")
                .add(3, "gardening");
    }

    @Test
    void subsumptionTakesTheParentThatScoresBestWithItsAncestors() {
        Taxonomy taxonomy = law().learn(LearningMethod.SUBSUMPTION);

        assertThat(parents(taxonomy)).containsExactly("crime < law", "copyright < law", "fraud < crime");
        // Below 0.4 law is not told from crime, which has 14 of its 39 papers.
        assertThat(taxonomy.notes()).contains("Alpha is 0.4.");
        assertThat(term(taxonomy, "fraud").relations().get(0).evidence())
                .containsExactly("4 of its 4 papers also have 'crime', which 14 have in all.");
    }

    @Test
    void theSpanningTreeGrowsFromTheMostUsedTermAlongTheStrongestAssociations() {
        Taxonomy taxonomy = law().learn(LearningMethod.SPANNING_TREE);

        assertThat(parents(taxonomy)).containsExactly("crime < law", "copyright < law", "fraud < crime");
        // 14 of 27 pairs; 14 and 39 of 65 uses.
        double npmi = Math.log(14 / 27.0 / (14 / 65.0) / (39 / 65.0)) / -Math.log(14 / 27.0);
        assertThat(term(taxonomy, "crime").relations().get(0).confidence()).isCloseTo(Math.min(1, npmi), within(0.001));
        assertThat(taxonomy.top().map(LearnedTerm::label)).containsExactly("law", "gardening");
    }

    @Test
    void coverageLinksATermToAllThatCoverItButLeavesOutWhatIsImplied() {
        Taxonomy taxonomy = law().add(3, "law", "crime", "copyright", "piracy")
                .add(6, "law", "copyright")
                .learn(LearningMethod.COVERAGE);

        assertThat(parents(taxonomy))
                .containsExactlyInAnyOrder(
                        "crime < law", "copyright < law", "fraud < crime", "piracy < crime", "piracy < copyright");
        assertThat(term(taxonomy, "fraud").relations().get(0).confidence()).isCloseTo(1 - 4 / 17.0, within(0.001));
    }

    @Test
    void theDefaultReadsLabelsAndWordNetAndIsNotFooledByATagThatEveryPaperHas() {
        var library = new SampleCollection();
        for (String subject : List.of(
                "Taxes",
                "Taxes, Local",
                "Income taxes",
                "Antibiotics",
                "Penicillin",
                "Eye",
                "Retina",
                "Opera",
                "Tax havens")) {
            library.add(5, subject, "Theory");
        }
        Taxonomy taxonomy = library.learn(LearningMethod.DEFAULT);

        assertThat(parents(taxonomy))
                .contains("Income taxes < Taxes", "Taxes, Local < Taxes", "Penicillin < Antibiotics", "Retina < Eye")
                .noneMatch(link -> link.contains("Theory") || link.contains("Opera") || link.startsWith("Taxes <"));
        assertThat(term(taxonomy, "Retina").relations().get(0).evidence())
                .contains("In WordNet it is a part of 'Eye'.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            We gave opioids such as morphine, codeine and fentanyl for pain.   | morphine codeine fentanyl
            Opioid drugs, including codeine or morphine, ease pain.            | morphine codeine
            Morphine, codeine and other strong opioids were compared.          | morphine codeine
            Fentanyl (FEN), a potent synthetic opioid, eased pain.             | fentanyl
            Pain is a reason for opioids. Such as morphine is, it is not rare. |
            """)
    void patternsInTheTextSayWhatIsAKindOfWhat(String text, String kinds) {
        SampleCollection library =
                new SampleCollection().write(text, "opioids", "morphine", "codeine", "fentanyl", "pain");
        var terms = new SubjectIndex(library.papers::forEach, LearningProgress.UNHEARD).vocabulary(TermSource.SUBJECTS);

        assertThat(TermMentions.of(terms, library.papers::forEach, 1, LearningProgress.UNHEARD)
                        .statements())
                .allMatch(statement -> statement.genus().equals("opioids") && text.contains(statement.quotation()))
                .map(TermMentions.Statement::kind)
                .containsExactlyInAnyOrder(kinds == null ? new String[0] : kinds.split(" "));
    }

    @Test
    void seedsKeepOnlyTheirBranches() {
        Function<String, LearningOptions> seeded =
                seed -> new LearningOptions(LearningMethod.COVERAGE, null, null, null, null, null, List.of(seed), null);

        assertThat(SampleCollection.labels(law().learn(seeded.apply("Crime")))).containsExactly("crime", "fraud");
        assertThatThrownBy(() -> law().learn(seeded.apply("cookery")))
                .hasMessageContaining("The seed 'cookery' is not among the terms");
    }

    @Test
    void keywordsAreTakenWhereThereAreNoSubjectsAndMayBeOneString() {
        var library = new SampleCollection();
        library.papers.addAll(List.of(
                Paper.of("a", null, "Neural Networks; vision"),
                Paper.of("b", null, "neural network, vision"),
                Paper.of("c", null, "neural network", "speech")));

        assertThat(library.learn(LearningMethod.FLAT).terms())
                .map(term -> term.label() + " " + term.papers())
                .containsExactly("neural network 3", "vision 2", "speech 1");
        assertThatThrownBy(() -> new SampleCollection().write("No terms.").learn(LearningMethod.DEFAULT))
                .hasMessageContaining("No paper of the collection has subjects");
    }

    @Property(tries = 36, seed = "9")
    void everyMethodGivesTheSameLooplessResultInWhateverOrderThePapersCome(
            @ForAll long seed, @ForAll LearningMethod method) {
        var random = new Random(seed);
        List<String> words = List.of(
                "art",
                "modern art",
                "arts",
                "dance",
                "folk dance",
                "music",
                "jazz",
                "opera",
                "film",
                "silent film",
                "poetry",
                "design");
        var library = new SampleCollection();
        for (int paper = 1 + random.nextInt(60); paper > 0; paper--) {
            library.add(
                    1 + random.nextInt(3),
                    2000 + random.nextInt(5),
                    "venue " + random.nextInt(3),
                    random.ints(1 + random.nextInt(4), 0, 1 + random.nextInt(words.size()))
                            .mapToObj(words::get)
                            .toArray(String[]::new));
        }
        Taxonomy taxonomy = library.learn(method);
        Collections.shuffle(library.papers, random);

        assertThat(library.learn(method)).isEqualTo(taxonomy);
        assertThat(taxonomy.terms())
                .flatMap(LearnedTerm::relations)
                .allMatch(relation -> !relation.evidence().isEmpty());
        var draft = new Draft(new SnapshotBuilder().build());
        taxonomy.edits().forEach(edit -> draft.require(draft.interpret(edit.edit())));
        assertThat(draft.check()).noneMatch(Inconsistency::blocking);
        assertThat(draft.snapshot().size()).isEqualTo(taxonomy.terms().size());
        assertThat(draft.snapshot().parents().count()).isEqualTo(taxonomy.count(LearnedRelationKind.PARENT));
    }
}
