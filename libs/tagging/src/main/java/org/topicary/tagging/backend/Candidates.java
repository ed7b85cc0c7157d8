package org.topicary.tagging.backend;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.tagging.terms.IntIndex;

/** The candidates of one paper, by topic. */
public final class Candidates implements Iterable<Candidate> {
    private final IntIndex places = new IntIndex(64);
    private final List<Candidate> all = new ArrayList<>();
    private final int wanted;

    private Candidates(int wanted) {
        this.wanted = wanted;
    }

    /**
     * Runs the backends, and gives their candidates in the order of their topics.
     *
     * @param wanted how many topics the caller will take, if that may be more than backends propose by themselves
     */
    public static List<Candidate> of(Document paper, List<Backend> backends, int wanted) {
        var candidates = new Candidates(wanted);
        if (!paper.passages().isEmpty()) {
            backends.stream()
                    .map(backend -> backend.propose(paper, candidates))
                    .toList()
                    .forEach(Runnable::run);
        }
        candidates.all.sort(comparingInt(Candidate::topic));
        return candidates.all;
    }

    @Override
    public Iterator<Candidate> iterator() {
        return all.iterator();
    }

    int wanted() {
        return wanted;
    }

    /** The topic's candidate, which is added if it is new. */
    Candidate add(int topic) {
        int place = places.add(topic);
        if (place == all.size()) {
            all.add(new Candidate(topic));
        }
        return all.get(place);
    }

    @Nullable
    Candidate find(int topic) {
        int place = places.find(topic);
        return place == IntIndex.ABSENT ? null : all.get(place);
    }
}
