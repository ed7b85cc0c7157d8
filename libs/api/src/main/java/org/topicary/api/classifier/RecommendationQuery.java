package org.topicary.api.classifier;

import jakarta.ws.rs.DefaultValue;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.api.QueryRecord;
import org.topicary.contracts.collection.VolumeKind;

/** A volume, and where to look for similar ones. */
@QueryRecord
public record RecommendationQuery(
        @RestQuery String volume,

        @RestQuery @Parameter(description = "The collection to look in. Left out, the volume's own") @Nullable
        String catalogue,

        @RestQuery @Nullable String scheme,
        @RestQuery @Nullable VolumeKind by,
        @RestQuery @Between(min = 1, max = 9999) @Nullable Integer from,
        @RestQuery @Between(min = 1, max = 9999) @Nullable Integer until,

        @RestQuery @Parameter(description = "Only volumes with a paper under it") @Nullable
        String topic,

        @RestQuery @Parameter(description = "true leaves out the other editions of the volume") @DefaultValue("false")
        boolean otherSeries,

        @RestQuery @DefaultValue("1") @Between(min = 1) Integer minPapers) {}
