package org.topicary.api.ontology;

import jakarta.ws.rs.DefaultValue;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.QueryRecord;

/** How to load a scheme's file. */
@QueryRecord
public record LoadQuery(
        @RestQuery @Nullable String title,
        @RestQuery @DefaultValue("upload") String fileName,

        @RestQuery @Parameter(description = "true drops the changes that editors have released") @DefaultValue("false")
        boolean discardLocal,

        @RestQuery @Parameter(description = "The version that you have seen. Any other is a conflict") @Nullable
        String current,

        @RestQuery
        @Parameter(description = "The draft's revision that you have seen. Any other is a conflict")
        @Nullable
        Integer revision) {}
