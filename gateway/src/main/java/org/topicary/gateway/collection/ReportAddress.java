package org.topicary.gateway.collection;

import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.ReportQuery;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.gateway.portal.Href;

/** The links of the report that is shown, with the ticks on it that have not been submitted. */
public record ReportAddress(ReportQuery query) {
    private static final int STEP = 15;

    /** As it was submitted. */
    public Href on(Href address) {
        return sized(address, query.size());
    }

    public Href withTicks(Href address) {
        Href ticked = address;
        for (String topic : query.tick()) {
            ticked = ticked.with("tick", topic);
        }
        for (String topic : query.untick()) {
            ticked = ticked.with("untick", topic);
        }
        return ticked;
    }

    public boolean changesTicks() {
        return !query.tick().isEmpty() || !query.untick().isEmpty();
    }

    /** Null where the report has all the topics that it can have. */
    public @Nullable Href longer(Href address, VolumeReport report) {
        int asked = query.size();
        return report.topics().size() < asked
                        || report.topics().size() >= report.topicCount()
                        || asked == ReportQuery.MAX_SIZE
                ? null
                : withTicks(sized(address, Math.min(ReportQuery.MAX_SIZE, asked + STEP)));
    }

    private Href sized(Href address, int size) {
        return address.with("volume", query.volume())
                .with("mapTo", query.mapTo())
                .with("size", size == ReportQuery.DEFAULT_SIZE ? null : size);
    }
}
