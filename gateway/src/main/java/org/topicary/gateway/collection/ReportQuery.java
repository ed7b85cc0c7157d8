package org.topicary.gateway.collection;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.Href;

/** Which report is shown, and the ticks on it that have not been submitted. */
public record ReportQuery(
        @RestQuery @Nullable String scheme,
        @RestQuery @Nullable String volume,
        @RestQuery @Nullable String mapTo,
        @RestQuery @Nullable String size,
        @RestQuery List<String> tick,
        @RestQuery List<String> untick) {
    private static final int MAX_SIZE = 100;
    private static final int STEP = 15;

    /** As it was submitted. */
    public Href on(Href address) {
        return address.with("volume", volume).with("mapTo", mapTo).with("size", size);
    }

    public Href withTicks(Href address) {
        Href ticked = address;
        for (String topic : tick) {
            ticked = ticked.with("tick", topic);
        }
        for (String topic : untick) {
            ticked = ticked.with("untick", topic);
        }
        return ticked;
    }

    public boolean changesTicks() {
        return !tick.isEmpty() || !untick.isEmpty();
    }

    /** Null where the report has all the topics that it can have. */
    public @Nullable Href longer(Href address, VolumeReport report) {
        int asked = requireNonNullElse(parsedSize(), STEP);
        return report.topics().size() < asked || report.topics().size() >= report.topicCount() || asked == MAX_SIZE
                ? null
                : withTicks(address.with("volume", volume)
                        .with("mapTo", mapTo)
                        .with("size", Math.min(MAX_SIZE, asked + STEP)));
    }

    @Nullable
    Integer parsedSize() {
        return size == null ? null : QueryParameters.between("size", size, 1, MAX_SIZE);
    }
}
