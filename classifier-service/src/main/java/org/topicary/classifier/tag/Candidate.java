package org.topicary.classifier.tag;

import java.util.ArrayList;
import java.util.List;
import org.topicary.classifier.mention.Mention;
import org.topicary.contracts.classification.Evidence;

/** A topic that a paper may be about, with all that speaks for it. */
public final class Candidate {
    private static final int SIGNALS = Signal.values().length;

    final int topic;
    final List<Integer> namedNeighbours = new ArrayList<>(0);
    List<Mention> mentions = List.of();

    /** For a topic that is near the paper without being named: the words of its label that the paper has. */
    List<Evidence> sharedWords = List.of();

    boolean near;

    /** The weights are those of whole abstracts. In a few sentences, nothing is named only in passing. */
    boolean namedInFewWords;

    private final double[] signals = new double[SIGNALS];

    Candidate(int topic) {
        this.topic = topic;
    }

    public int topic() {
        return topic;
    }

    /** The value of the signal with this index. */
    public double signal(int index) {
        return signals[index];
    }

    double get(Signal signal) {
        return signals[signal.index()];
    }

    void set(Signal signal, double value) {
        signals[signal.index()] = value;
    }

    boolean named() {
        return !mentions.isEmpty();
    }
}
