package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.contracts.conference.Agent;
import org.topicary.contracts.conference.AgentPage;
import org.topicary.contracts.conference.AppointmentPage;
import org.topicary.contracts.conference.ConferenceRole;

@Path("/api/v1")
public interface AgentRoutes {

    @GET
    @Path("people")
    @Operation(summary = "A page of the people of published conferences. A topic counts with its descendants")
    Uni<AgentPage> people(@BeanParam AgentQuery query, @BeanParam PageQuery page);

    @GET
    @Path("people/{id}")
    @Operation(summary = "A person, with their roles, affiliations and papers at each conference")
    Uni<Agent> person(@RestPath String id);

    @GET
    @Path("organisations")
    @Operation(summary = "A page of the organisations of published conferences. A topic counts with its descendants")
    Uni<AgentPage> organisations(@BeanParam AgentQuery query, @BeanParam PageQuery page);

    @GET
    @Path("organisations/{id}")
    @Operation(summary = "An organisation, with its people and papers at each conference")
    Uni<Agent> organisation(@RestPath String id);

    @GET
    @Path("conference-roles")
    @Operation(summary = "The hierarchy of roles")
    Uni<List<ConferenceRole>> conferenceRoles();

    @GET
    @Path("appointments")
    @Operation(summary = "A page of who held a role or one below it; without a role, any but that of an author")
    Uni<AppointmentPage> appointments(
            @RestQuery @Nullable String role,
            @RestQuery @Nullable String conference,
            @RestQuery @Nullable String series,
            @BeanParam PageQuery page);
}
