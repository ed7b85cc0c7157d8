package org.topicary.tagging.mention;

import java.util.Objects;
import org.topicary.contracts.classification.Evidence;

/** Tokens of a passage, from {@code first} to {@code last}, that name a topic. */
public record Mention(int topic, Passage passage, int first, int last) {
    public int words() {
        return last - first + 1;
    }

    /** Whether a mention that begins no earlier names the same topic with some of the same words. */
    boolean overlaps(Mention later) {
        return topic == later.topic
                && later.first <= last
                && passage.field() == later.passage.field()
                && Objects.equals(passage.index(), later.passage.index());
    }

    public Evidence evidence() {
        return passage.evidence(first, last);
    }
}
