package org.topicary.tagging.model;

import java.util.List;
import org.topicary.tagging.backend.Backend;
import org.topicary.tagging.backend.Candidate;
import org.topicary.tagging.backend.Candidates;
import org.topicary.tagging.backend.Document;
import org.topicary.tagging.rank.Ranker;

/**
 * One model on one release, in one mode.
 *
 * @param threshold the score from which a topic is given, unless the caller names another
 * @param trained whether its scores were calibrated on papers of this scheme, and so need no rules of thumb beside them
 */
public record Pipeline(
        SchemeBackends scheme, List<Backend> backends, Ranker ranker, double threshold, boolean trained) {
    /** A topic that could not say why it was given is none. A trained model can always say. */
    public List<Candidate> candidates(Document paper, int wanted) {
        return Candidates.of(paper, backends, wanted).stream()
                .filter(each -> trained
                        ? !scheme.snapshot().topic(each.topic()).deprecated()
                        : each.named()
                                || !each.namedNeighbours().isEmpty()
                                || !each.sharedWords().isEmpty())
                .toList();
    }

    public Pipeline withRanker(Ranker other) {
        return new Pipeline(scheme, backends, other, threshold, trained);
    }

    public Pipeline withThreshold(double other) {
        return new Pipeline(scheme, backends, ranker, other, trained);
    }
}
