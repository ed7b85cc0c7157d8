package org.topicary.gateway.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.collection.BranchTable;
import org.topicary.contracts.scheme.TopicName;

class RecentYearsTest {
    @Test
    void theYearsThatDoNotFitAreSummedSoThatARowAddsUp() {
        var row = new BranchTable.BranchRow(new TopicName("t", "t"), 26, Collections.nCopies(13, 2), 0);
        var shown = new RecentYears(
                new BranchTable(IntStream.rangeClosed(2008, 2020).boxed().toList(), List.of(row)));

        assertThat(shown.earlierUntil()).isEqualTo(2010);
        assertThat(shown.years()).hasSize(10).startsWith(2011);
        assertThat(shown.earlier(row)).isEqualTo(6);
    }
}
