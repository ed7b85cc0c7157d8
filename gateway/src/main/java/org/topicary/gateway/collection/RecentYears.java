package org.topicary.gateway.collection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.collection.BranchTable;

/** A branch's table as it fits a page: its latest years, and the earlier ones summed, so that each row still adds up. */
public record RecentYears(BranchTable table) {
    private static final int SHOWN = 10;

    public List<Integer> years() {
        return recent(table.years());
    }

    /** The last of the years that are summed. Null if there are none. */
    public @Nullable Integer earlierUntil() {
        return summed() == 0 ? null : table.years().get(summed() - 1);
    }

    public int earlier(BranchTable.BranchRow row) {
        return row.papers().stream().limit(summed()).mapToInt(papers -> papers).sum();
    }

    public List<Integer> recent(List<Integer> byYear) {
        return byYear.subList(summed(), byYear.size());
    }

    private int summed() {
        return Math.max(0, table.years().size() - SHOWN);
    }
}
