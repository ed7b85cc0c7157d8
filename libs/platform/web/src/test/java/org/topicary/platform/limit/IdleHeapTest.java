package org.topicary.platform.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class IdleHeapTest {
    @Test
    void oneCollectionFollowsEachBurstWhenAllIsQuiet() {
        var heap = new IdleHeap();
        long[] cpuMillisSoFar = {5000, 5500, 5550, 5950, 6000, 6050, 9000, 9050};

        assertThat(LongStream.of(cpuMillisSoFar).mapToObj(millis -> heap.isDue(millis * 1_000_000)))
                .containsExactly(false, false, true, false, false, false, false, true);
    }
}
