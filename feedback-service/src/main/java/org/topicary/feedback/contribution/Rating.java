package org.topicary.feedback.contribution;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Texts;
import org.topicary.contracts.feedback.NewRating;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.RatedSubject;
import org.topicary.contracts.feedback.Verdict;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Spelling;

/** A rating whose subject has been found in the scheme. */
public record Rating(
        RatedSubject subject, Verdict verdict, @Nullable String comment) {
    private static final int MAX_NAME = 2000;

    /** A relation is the same subject from whichever end it is told. */
    public static Rating of(NewRating given, Snapshot scheme) {
        Verdict verdict = Texts.given("verdict", given.verdict());
        String name = Texts.required("topic", given.topic(), MAX_NAME);
        int topic = find(scheme, name);
        if (given.relation() == null && given.target() == null) {
            return new Rating(new RatedSubject(name(scheme, topic), null, null), verdict, given.comment());
        }
        PlainRelation relation = Texts.given("relation", given.relation());
        String otherName = Texts.required("target", given.target(), MAX_NAME);
        Optional<RatedSubject> subject = switch (relation) {
            case CHILD_OF -> link(scheme, topic, find(scheme, otherName));
            case PARENT_OF -> link(scheme, find(scheme, otherName), topic);
            case ALTERNATIVE_LABEL_OF ->
                label(scheme, find(scheme, otherName), name).or(() -> label(scheme, topic, otherName));
        };
        return new Rating(
                subject.orElseThrow(() -> ProblemCode.NOT_FOUND.because("The scheme does not say that '" + name
                        + "' is " + relation.words() + " '" + otherName + "'. To add that, suggest it.")),
                verdict,
                given.comment());
    }

    public static int find(Snapshot scheme, String name) {
        return scheme.find(name)
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because("The scheme has no topic '" + name + "'."));
    }

    public static TopicName name(Snapshot scheme, int topic) {
        return new TopicName(scheme.topic(topic).iri(), scheme.topic(topic).label());
    }

    private static Optional<RatedSubject> link(Snapshot scheme, int child, int parent) {
        return IntStream.of(scheme.parents().of(child))
                .filter(each -> each == parent)
                .mapToObj(each -> new RatedSubject(name(scheme, child), name(scheme, parent), null))
                .findFirst();
    }

    private static Optional<RatedSubject> label(Snapshot scheme, int topic, String text) {
        return scheme.topic(topic).alternativeLabels().stream()
                .filter(label -> Spelling.key(label).equals(Spelling.key(text)))
                .findFirst()
                .map(label -> new RatedSubject(name(scheme, topic), null, label));
    }
}
