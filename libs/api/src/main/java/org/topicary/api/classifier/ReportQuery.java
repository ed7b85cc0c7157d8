package org.topicary.api.classifier;

import jakarta.ws.rs.DefaultValue;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.api.QueryRecord;

/** Which report is wanted, and with which ticks. */
@QueryRecord
public record ReportQuery(
        @RestQuery @Parameter(description = "A file or a book title. Left out, the whole collection") @Nullable
        String volume,

        @RestQuery @Nullable String scheme,

        @RestQuery
        @Parameter(description = "How many topics")
        @DefaultValue("" + ReportQuery.DEFAULT_SIZE)
        @Between(min = 1, max = ReportQuery.MAX_SIZE)
        Integer size,

        @RestQuery @Parameter(description = "A second scheme, in whose codes the topics are given too") @Nullable
        String mapTo,

        @RestQuery @Parameter(description = "Topics to show as ticked, whatever has been submitted")
        List<String> tick,

        @RestQuery @Parameter(description = "Topics to show as unticked. Unticking prevails")
        List<String> untick,

        @RestQuery
        @Parameter(description = "The one that you have seen. A report that has changed since is a conflict")
        @Nullable
        String revision) {
    public static final int DEFAULT_SIZE = 15;
    public static final int MAX_SIZE = 100;
}
