package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.Duplicate;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.conference.DuplicatePage;
import org.topicary.contracts.conference.NewMerge;

@Path("/api/v1/duplicates")
public interface DuplicateRoutes {
    String EXPECTED_STATUS = "With expectedStatus, a pair that has another status by now is a conflict.";

    @GET
    @Operation(summary = "A page of the pairs of people or organisations that are proposed, merged or distinct")
    Uni<DuplicatePage> duplicates(
            @RestQuery @DefaultValue("proposed") DuplicateStatus status,
            @RestQuery @Nullable AgentKind kind,
            @BeanParam PageQuery page);

    @POST
    @Operation(summary = "Merges two people or two organisations, whether or not that was proposed")
    Uni<Duplicate> mergeAgents(@Nullable NewMerge body);

    @POST
    @Path("{id}/merge")
    @Operation(summary = "Merges a pair", description = EXPECTED_STATUS)
    Uni<Duplicate> mergeDuplicate(@RestPath String id, @RestQuery @Nullable DuplicateStatus expectedStatus);

    @POST
    @Path("{id}/separate")
    @Operation(
            summary = "Rejects a proposed pair, or undoes a merge. The two are not proposed again",
            description = EXPECTED_STATUS)
    Uni<Duplicate> separateDuplicate(@RestPath String id, @RestQuery @Nullable DuplicateStatus expectedStatus);
}
