package org.topicary.taxonomy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.topicary.taxonomy.SampleCollection.parents;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.Judgement;
import org.topicary.contracts.change.TopicRef;
import org.topicary.contracts.learning.LearnedRelationKind;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.learning.TaxonomyScores;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotBuilder;

class RevisionTest {
    private static final Snapshot SCHEME = new SnapshotBuilder()
            .label("law", "law")
            .label("crime", "offences")
            .alternativeLabel("crime", "crime")
            .label("public", "public law")
            .label("fraud", "fraud")
            .parent("crime", "public")
            .parent("public", "law")
            .build();

    private final SampleCollection library = new SampleCollection()
            .add(20, "law")
            .add(10, "law", "crime")
            .add(4, "law", "crime", "fraud")
            .add(3, "law", "crime", "tax fraud")
            .add(2, "offences");

    private static Judgement judgement(ChangeAction action, TopicRef topic, TopicRef target, boolean accepted) {
        return new Judgement(new Change(action, topic, target, null), accepted);
    }

    private static TopicRef topic(String iri) {
        return TopicRef.existing(
                iri, SCHEME.topic(SCHEME.findByIri(iri).orElseThrow()).label());
    }

    @ParameterizedTest
    @EnumSource(LearningMethod.class)
    void everyMethodKeepsWhatWasAcceptedAndAvoidsWhatWasRejected(LearningMethod method) {
        library.revision = new SchemeRevision(
                SCHEME,
                List.of(
                        judgement(ChangeAction.ADD_PARENT, topic("fraud"), topic("crime"), false),
                        judgement(ChangeAction.ADD_TOPIC, TopicRef.toAdd("tax fraud"), topic("law"), true)));
        Taxonomy taxonomy = library.learn(method);

        assertThat(parents(taxonomy)).contains("crime < law", "tax fraud < law").doesNotContain("fraud < crime");
        assertThat(SampleCollection.links(taxonomy, LearnedRelationKind.SYNONYM))
                .containsExactly("crime < offences");
    }

    @Test
    void onlyWhatTheSchemeLacksAndNobodyHasDecidedOnIsProposed() {
        library.revision = new SchemeRevision(SCHEME, List.of());
        Taxonomy taxonomy = library.learn(LearningMethod.COVERAGE);
        var later = new SchemeRevision(
                SCHEME, List.of(judgement(ChangeAction.REMOVE_PARENT, topic("fraud"), topic("crime"), true)));

        assertThat(library.revision.proposals("s", taxonomy))
                .map(proposal -> proposal.change().describe())
                .containsExactly("add 'tax fraud' as a child of 'offences'", "make 'fraud' a child of 'offences'");
        assertThat(later.proposals("s", taxonomy))
                .map(proposal -> proposal.change().action())
                .containsExactly(ChangeAction.ADD_TOPIC);
    }

    @Test
    void aRemovedTopicStaysOutAndARejectedMergeIsNotMade() {
        library.add(1, "laws").revision = new SchemeRevision(
                SCHEME,
                List.of(
                        judgement(ChangeAction.REMOVE_TOPIC, topic("fraud"), null, true),
                        new Judgement(
                                new Change(ChangeAction.ADD_ALTERNATIVE_LABEL, topic("law"), null, "laws"), false)));

        assertThat(SampleCollection.labels(library.learn(LearningMethod.KLINK2)))
                .contains("law", "laws")
                .doesNotContain("fraud");
    }

    @Test
    void scoresAreThoseOfTheirDefinitions() {
        // Of law, crime and fraud, the gold scheme has one pair and the run has all three.
        TaxonomyScores scores =
                TaxonomyEvaluation.of(library.learn(LearningMethod.COVERAGE).terms(), SCHEME);

        assertThat(scores.sharedTerms()).isEqualTo(3);
        assertThat(scores.ancestorPrecision()).isCloseTo(1 / 3.0, within(1e-9));
        assertThat(scores.ancestorRecall()).isEqualTo(1);
        assertThat(scores.ancestorF1()).isCloseTo(0.5, within(1e-9));
        assertThat(scores.tp()).isCloseTo((2 / 3.0 + 2 / 3.0 + 1 / 3.0) / 3, within(1e-9));
        assertThat(scores.tr()).isEqualTo(1);
    }
}
