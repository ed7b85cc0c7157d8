package org.topicary.tagging.backend;

import java.util.Arrays;
import java.util.List;
import org.topicary.scheme.Snapshot;
import org.topicary.tagging.memory.SubjectStatistics;
import org.topicary.tagging.terms.Top;

/**
 * Proposes nothing, and sets the others' candidates against the indexers' habits: how often they gave a topic, whether
 * they gave it where it is named, and what they gave with it. It reads the others' signals, and so comes last.
 */
public final class FrequencyBackend implements Backend {
    /** So many of the likeliest candidates speak for their companions and their relatives. */
    private static final int LEADERS = 10;

    /** A share is taken of so many more papers, which are like the usual topic's, so that one paper makes no rule. */
    private static final double PRIOR_PAPERS = 2;

    private static final double USUAL_SHARE = 0.25;

    private final Snapshot snapshot;
    private final SubjectStatistics statistics;
    private final SubjectTopics subjects;

    public FrequencyBackend(Snapshot snapshot, SubjectStatistics statistics, SubjectTopics subjects) {
        this.snapshot = snapshot;
        this.statistics = statistics;
        this.subjects = subjects;
    }

    @Override
    public Runnable propose(Document paper, Candidates candidates) {
        return () -> {
            var likeliest = new Top(LEADERS);
            for (Candidate candidate : candidates) {
                describeUse(candidate);
                likeliest.offer(candidate.topic, (float) likelihood(candidate));
            }
            List<Candidate> leaders =
                    Arrays.stream(likeliest.ids()).mapToObj(candidates::add).toList();
            double all =
                    leaders.stream().mapToDouble(FrequencyBackend::likelihood).sum();
            for (Candidate leader : leaders) {
                vouchForCompanions(leader, all, candidates);
                vouchForRelatives(leader, candidates);
            }
        };
    }

    private void describeUse(Candidate candidate) {
        int given = 0;
        int named = 0;
        int both = 0;
        for (int subject : subjects.subjects(candidate.topic)) {
            given += statistics.given(subject);
            named += statistics.named(subject);
            both += statistics.namedAndGiven(subject);
        }
        candidate.set(Signal.PAPERS, Math.log1p(given));
        candidate.set(Signal.SEEN, given > 0 ? 1 : 0);
        // The finished model has no counts for a topic that no paper has. In a fold it may, and must not use them.
        if (candidate.named()) {
            candidate.set(Signal.NAMED_PRECISION, given == 0 ? USUAL_SHARE : share(both, named));
            candidate.set(Signal.NAMED_SUPPORT, given == 0 ? 0 : Math.log1p(named));
        } else {
            candidate.set(Signal.USUALLY_NAMED, share(both, given));
        }
    }

    private void vouchForCompanions(Candidate leader, double allLikelihoods, Candidates candidates) {
        double likelihood = likelihood(leader);
        for (int subject : subjects.subjects(leader.topic)) {
            statistics.forEachCompanion(subject, (other, share) -> {
                for (int topic : subjects.topics(other)) {
                    Candidate companion = candidates.find(topic);
                    if (companion != null && topic != leader.topic && likelihood > 0) {
                        companion.add(Signal.COMPANIONS, share * likelihood / allLikelihoods);
                        companion.raise(Signal.BEST_COMPANION, share * likelihood);
                    }
                }
            });
        }
    }

    private void vouchForRelatives(Candidate leader, Candidates candidates) {
        raise(snapshot.children().of(leader.topic), Signal.LIKELY_PARENT, leader, candidates);
        raise(snapshot.parents().of(leader.topic), Signal.LIKELY_CHILD, leader, candidates);
        for (int parent : snapshot.parents().of(leader.topic)) {
            raise(snapshot.children().of(parent), Signal.LIKELY_SIBLING, leader, candidates);
        }
    }

    private static void raise(int[] topics, Signal signal, Candidate leader, Candidates candidates) {
        for (int topic : topics) {
            Candidate relative = candidates.find(topic);
            if (relative != null && topic != leader.topic) {
                relative.raise(signal, likelihood(leader));
            }
        }
    }

    /** A first guess, before the ranker has spoken. */
    private static double likelihood(Candidate candidate) {
        double chance = candidate.get(Signal.CHANCE);
        double votes = candidate.get(Signal.VOTES);
        return (chance * chance + votes * votes + candidate.get(Signal.NAMED_PRECISION)) / 2;
    }

    private static double share(int part, int whole) {
        return (part + PRIOR_PAPERS * USUAL_SHARE) / (whole + PRIOR_PAPERS);
    }
}
