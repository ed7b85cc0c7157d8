package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.conference.Agent;
import org.topicary.contracts.conference.AgentPage;
import org.topicary.contracts.conference.AppointmentPage;
import org.topicary.contracts.conference.Conference;
import org.topicary.contracts.conference.ConferenceBase;
import org.topicary.contracts.conference.ConferenceEvent;
import org.topicary.contracts.conference.ConferencePaper;
import org.topicary.contracts.conference.ConferencePaperPage;
import org.topicary.contracts.conference.ConferenceRole;
import org.topicary.contracts.conference.Duplicate;
import org.topicary.contracts.conference.DuplicatePage;
import org.topicary.contracts.conference.NewConferenceBase;
import org.topicary.contracts.conference.NewMerge;
import org.topicary.contracts.conference.Publication;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.contracts.job.Job;
import org.topicary.platform.request.PublicOrigin;

/** The routes of conferences, their people and their organisations in ontology-service. */
@RegisterRestClient(configKey = "ontology-service")
@Path("/api/v1")
public interface ConferenceClient {
    @GET
    @Path("conferences")
    Uni<List<Conference>> conferences(@RestQuery @Nullable String series);

    @GET
    @Path("conferences/{name}")
    Uni<Conference> conference(@RestPath String name);

    @GET
    @Path("conferences/{name}/papers")
    Uni<ConferencePaperPage> papers(@RestPath String name, @RestQuery MultivaluedMap<String, String> query);

    @GET
    @Path("conferences/{name}/papers/{id}")
    Uni<ConferencePaper> paper(@RestPath String name, @RestPath String id);

    @GET
    @Path("conferences/{name}/events")
    Uni<List<ConferenceEvent>> events(@RestPath String name);

    @GET
    @Path("conference-roles")
    Uni<List<ConferenceRole>> roles();

    @GET
    @Path("appointments")
    Uni<AppointmentPage> appointments(@RestQuery MultivaluedMap<String, String> query);

    @GET
    @Path("{section}")
    Uni<AgentPage> agents(@RestPath String section, @RestQuery MultivaluedMap<String, String> query);

    @GET
    @Path("{section}/{id}")
    Uni<Agent> agent(@RestPath String section, @RestPath String id);

    @GET
    @Path("staged-conferences")
    Uni<List<StagingReport>> allStaged(@HeaderParam("Authorization") @Nullable String authorization);

    @GET
    @Path("conferences/{name}/staged")
    Uni<StagingReport> staged(@HeaderParam("Authorization") @Nullable String authorization, @RestPath String name);

    @POST
    @Path("conferences/{name}/staged")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    Uni<Job> stage(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String name,
            @RestQuery MultivaluedMap<String, String> query,
            byte[] file);

    @DELETE
    @Path("conferences/{name}/staged")
    Uni<StagingReport> discard(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String name,
            @RestQuery @Nullable String staged);

    /** The origin is the public one, which the first conference's IRIs begin with. */
    @POST
    @Path("conferences/{name}/publication")
    Uni<Job> publish(
            @HeaderParam("Authorization") @Nullable String authorization,
            @HeaderParam(PublicOrigin.HEADER) String origin,
            @RestPath String name,
            @RestQuery @Nullable String staged);

    @DELETE
    @Path("conferences/{name}/publication")
    Uni<Publication> withdraw(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String name,
            @RestQuery @Nullable String publication);

    @GET
    @Path("conference-base")
    Uni<ConferenceBase> base();

    @PUT
    @Path("conference-base")
    Uni<ConferenceBase> setBase(@HeaderParam("Authorization") @Nullable String authorization, NewConferenceBase change);

    @GET
    @Path("duplicates")
    Uni<DuplicatePage> duplicates(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestQuery MultivaluedMap<String, String> query);

    @POST
    @Path("duplicates")
    Uni<Duplicate> merge(@HeaderParam("Authorization") @Nullable String authorization, NewMerge merge);

    @POST
    @Path("duplicates/{id}/merge")
    Uni<Duplicate> accept(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String id,
            @RestQuery @Nullable String expectedStatus);

    @POST
    @Path("duplicates/{id}/separate")
    Uni<Duplicate> separate(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String id,
            @RestQuery @Nullable String expectedStatus);
}
