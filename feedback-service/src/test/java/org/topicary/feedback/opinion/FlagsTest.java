package org.topicary.feedback.opinion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.feedback.FlaggedBranch;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotBuilder;

class FlagsTest {
    private final Snapshot scheme = scheme();

    @Test
    void complaintsFlagTheSmallestBranchThatHasEnoughAndNothingAboveIt() {
        List<FlaggedBranch> flagged = flags(
                vote("b0-0", "p", true),
                vote("b0-0", "q", true),
                vote("b0-1", "p", true),
                vote("b0-2", "r", false),
                vote("b1-0", "p", true));

        assertThat(flagged)
                .singleElement()
                .isEqualTo(new FlaggedBranch(name("b0"), 21, 3, 4, 2, List.of(name("b0-0"), name("b0-1"))));
    }

    @Test
    void onePersonScatteredComplaintsOrAContentMajorityFlagNothing() {
        assertThat(flags(vote("b0-0", "p", true), vote("b0-1", "p", true), vote("b0-2", "p", true)))
                .isEmpty();
        assertThat(flags(vote("b0-0", "p", true), vote("b1-0", "q", true), vote("b2-0", "r", true)))
                .isEmpty();
        assertThat(flags(IntStream.range(0, 7)
                        .mapToObj(i -> vote("b0-0", "p" + i, i < 3))
                        .toArray(Flags.Vote[]::new)))
                .isEmpty();
    }

    private List<FlaggedBranch> flags(Flags.Vote... votes) {
        return new Flags(scheme, List.of(votes), 3).branches();
    }

    private static Flags.Vote vote(String topic, String author, boolean negative) {
        return new Flags.Vote(topic, author, negative);
    }

    private static TopicName name(String topic) {
        return new TopicName(topic, topic);
    }

    private static Snapshot scheme() {
        var builder = new SnapshotBuilder();
        for (int i = 0; i < 400; i++) {
            builder.parent("b" + i / 20, "root").parent("b" + i / 20 + "-" + i % 20, "b" + i / 20);
        }
        return builder.build();
    }
}
