package org.topicary.tagging.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.topicary.contracts.classification.SimilarPaper;
import org.topicary.tagging.memory.NeighbourIndex;
import org.topicary.tagging.memory.NeighbourIndex.Neighbour;
import org.topicary.tagging.terms.IntIndex;
import org.topicary.tagging.terms.Top;
import org.topicary.tagging.terms.Vocabulary;

/** Proposes the subjects of the training papers that are nearest to a paper, each of which votes by its cosine. */
public final class NeighboursBackend implements Backend {
    private static final int NEIGHBOURS = 30;
    private static final int PROPOSED = 20;
    private static final int PAPERS_SHOWN = 3;

    private final Vocabulary vocabulary;
    private final NeighbourIndex index;
    private final SubjectTopics subjects;

    public NeighboursBackend(Vocabulary vocabulary, NeighbourIndex index, SubjectTopics subjects) {
        this.vocabulary = vocabulary;
        this.index = index;
        this.subjects = subjects;
    }

    @Override
    public Runnable propose(Document paper, Candidates candidates) {
        List<Neighbour> neighbours = index.nearest(paper.vector(vocabulary), NEIGHBOURS);
        var poll = new Poll(neighbours);
        int[] topics = poll.topics.keys();
        int[] leaders = Top.positive(poll.votes, Math.max(PROPOSED, candidates.wanted()));
        Arrays.stream(leaders).forEach(place -> candidates.add(topics[place]));
        double subjectsNearby = Math.log1p(neighbours.stream()
                .mapToInt(near -> near.subjects().length)
                .average()
                .orElse(0));
        return () -> candidates.forEach(candidate -> {
            candidate.set(
                    Signal.NEAREST_PAPER,
                    neighbours.isEmpty() ? 0 : neighbours.get(0).cosine());
            candidate.set(Signal.SUBJECTS_NEARBY, subjectsNearby);
            int place = poll.topics.find(candidate.topic);
            if (place != IntIndex.ABSENT) {
                candidate.set(Signal.VOTES, Math.sqrt(poll.votes[place]));
                candidate.set(Signal.NEAR_VOTES, Math.sqrt(poll.nearVotes[place]));
                candidate.set(Signal.NEAREST_VOTER, poll.nearestVoter[place]);
                candidate.set(Signal.RELATIVE_VOTES, poll.votes[place] / poll.votes[leaders[0]]);
                candidate.similarPapers = () -> voters(candidate.topic, neighbours);
            }
        });
    }

    /** Each topic's share of the votes, which weigh as the cosines do, and as their fourth powers do. */
    private final class Poll {
        final IntIndex topics = new IntIndex(4 * NEIGHBOURS);
        float[] votes = new float[4 * NEIGHBOURS];
        float[] nearVotes = new float[votes.length];
        float[] nearestVoter = new float[votes.length];

        Poll(List<Neighbour> neighbours) {
            double all = neighbours.stream().mapToDouble(Neighbour::cosine).sum();
            double allNear = neighbours.stream()
                    .mapToDouble(near -> Math.pow(near.cosine(), 4))
                    .sum();
            for (Neighbour near : neighbours) {
                float vote = (float) (near.cosine() / all);
                float nearVote = (float) (Math.pow(near.cosine(), 4) / allNear);
                for (int subject : near.subjects()) {
                    for (int topic : subjects.topics(subject)) {
                        int place = place(topic);
                        votes[place] = Math.min(1, votes[place] + vote);
                        nearVotes[place] = Math.min(1, nearVotes[place] + nearVote);
                        nearestVoter[place] = Math.max(nearestVoter[place], near.cosine());
                    }
                }
            }
        }

        private int place(int topic) {
            int place = topics.add(topic);
            if (place == votes.length) {
                votes = Arrays.copyOf(votes, 2 * place);
                nearVotes = Arrays.copyOf(nearVotes, 2 * place);
                nearestVoter = Arrays.copyOf(nearestVoter, 2 * place);
            }
            return place;
        }
    }

    private List<SimilarPaper> voters(int topic, List<Neighbour> neighbours) {
        var voters = new ArrayList<SimilarPaper>();
        for (Neighbour near : neighbours) {
            for (int subject : subjects.subjects(topic)) {
                if (voters.size() < PAPERS_SHOWN && Arrays.binarySearch(near.subjects(), subject) >= 0) {
                    voters.add(new SimilarPaper(
                            near.id(), near.title(), Math.round(1000 * Math.min(1, near.cosine())) / 1000.0));
                    break;
                }
            }
        }
        return voters;
    }
}
