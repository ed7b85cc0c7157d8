package org.topicary.taxonomy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.topicary.contracts.learning.LearnedRelationKind;
import org.topicary.contracts.learning.LearningMethod;

class SynonymTest {
    private final SampleCollection collection = new SampleCollection();

    @Test
    void keywordsWithTheSameStemsAndTheSameMeaningAreOneTermAndTheRunSaysSo() {
        Taxonomy learned = collection
                .keyworded(4, null, "recommender systems")
                .keyworded(3, null, "recommendation systems")
                .keyworded(3, null, "topic models")
                .keyworded(2, null, "topic modeling")
                .learn(LearningMethod.DEFAULT);

        assertThat(SampleCollection.labels(learned)).containsExactly("recommender systems", "topic models");
        assertThat(SampleCollection.term(learned, "recommender systems").papers())
                .isEqualTo(7);
        assertThat(learned.notes())
                .contains("Keywords that were merged with a synonym: 2, namely 'recommendation systems' with"
                        + " 'recommender systems', 'topic modeling' with 'topic models'.");
    }

    @Test
    void theSameStemsAloneMergeNothing() {
        Taxonomy learned = collection
                .keyworded(2, null, "user experience", "conversation", "text")
                .keyworded(2, null, "user experiments", "conversion", "texting")
                .learn(LearningMethod.DEFAULT);

        assertThat(learned.terms()).hasSize(6);
        assertThat(learned.notes()).isEmpty();
    }

    @Test
    void anAbbreviationJoinsThePhraseThatItsPapersSpellOutAndNoOther() {
        Taxonomy learned = collection
                .keyworded(5, null, "image registration", "augmented reality")
                .keyworded(4, null, "information retrieval", "internet of things")
                .keyworded(2, "Information retrieval (IR) for the Internet of Things.", "IR", "IoT")
                .keyworded(2, "We count arrests.", "AR")
                .learn(LearningMethod.DEFAULT);

        assertThat(SampleCollection.links(learned, LearnedRelationKind.SYNONYM))
                .containsExactly("information retrieval < IR", "internet of things < IoT");
    }

    @Test
    void subjectsAreTakenAsTheyAre() {
        Taxonomy learned =
                collection.add(2, "topic models").add(2, "topic modeling").learn(LearningMethod.DEFAULT);

        assertThat(learned.terms()).hasSize(2);
    }
}
