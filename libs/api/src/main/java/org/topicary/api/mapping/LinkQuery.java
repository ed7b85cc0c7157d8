package org.topicary.api.mapping;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.api.QueryRecord;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingOptions;

/** Which links of a mapping are wanted. */
@QueryRecord
public record LinkQuery(
        @RestQuery @Parameter(description = "candidate, proposed, accepted or rejected. May be repeated")
        List<LinkStatus> status,

        @RestQuery
        @Parameter(description = "Only each class's best so many of the last run")
        @Between(min = 1, max = MappingOptions.MAX_TOP)
        @Nullable
        Integer top,

        @RestQuery @Parameter(description = "true gives only those that a release has affected")
        boolean stale,

        @RestQuery @Parameter(description = "Only those of one source class, by id, label or IRI") @Nullable
        String topic) {}
