package org.topicary.gateway.feedback;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.feedback.NewRating;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.RatedSubject;
import org.topicary.contracts.feedback.Tally;
import org.topicary.contracts.feedback.Verdict;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.gateway.portal.Href;

/**
 * What feedback is about, as an address names it: a topic, its link to a parent, one of its labels or, with none of
 * these, the whole scheme.
 */
public record FeedbackSubject(
        @RestQuery @Nullable String topic,
        @RestQuery @Nullable String parent,
        @RestQuery @Nullable String label) {
    /** Below the scheme's feedback page, which the empty string is. */
    public Href at(String scheme, String path) {
        return new Href("/schemes/" + scheme + "/feedback" + path)
                .with("topic", topic)
                .with("parent", parent)
                .with("label", label);
    }

    NewRating rated(Verdict verdict, @Nullable String comment, @Nullable Integer revision) {
        String iri = QueryParameters.required("topic", topic);
        if (label != null) {
            return new NewRating(label, PlainRelation.ALTERNATIVE_LABEL_OF, iri, verdict, comment, revision);
        }
        return new NewRating(iri, parent == null ? null : PlainRelation.CHILD_OF, parent, verdict, comment, revision);
    }

    /** Its ratings, among those of its topic's relations. */
    Tally tally(TopicDetail about, List<Tally> tallies) {
        TopicName upper = parent == null
                ? null
                : about.parents().stream()
                        .filter(each -> each.iri().equals(parent))
                        .findFirst()
                        .orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                                "The current release has no such parent of '" + about.label() + "'."));
        var subject = new RatedSubject(about.name(), upper, label);
        return tallies.stream()
                .filter(tally -> isSame(tally.subject(), subject))
                .findFirst()
                .orElse(new Tally(subject, 0, 0, 0, null, null, 0));
    }

    /** A topic may have been renamed since it was rated. */
    private static boolean isSame(RatedSubject one, RatedSubject other) {
        Function<RatedSubject, List<?>> identity = subject -> List.of(
                subject.topic().iri(),
                Optional.ofNullable(subject.parent()).map(TopicName::iri),
                Optional.ofNullable(subject.alternativeLabel()));
        return identity.apply(one).equals(identity.apply(other));
    }
}
