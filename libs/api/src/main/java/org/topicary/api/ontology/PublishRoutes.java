package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.conference.Publication;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.contracts.job.Job;

/** Staging and publishing conferences. */
@Path("/api/v1/conferences/{conference}")
public interface PublishRoutes {

    @POST
    @Path("staged")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Starts a job that stages the body, an EasyChair export or an RDF dump, and gives its report")
    Uni<Job> stageConference(
            @RestPath String conference,
            @BeanParam ConferenceQuery query,
            @RestQuery @DefaultValue("upload") String fileName,
            InputStream file);

    @GET
    @Path("staged")
    @Operation(summary = "The report of the latest upload")
    Uni<StagingReport> stagedConference(@RestPath String conference);

    @DELETE
    @Path("staged")
    @Operation(
            summary =
                    "Discards the latest upload. What is published stays. With `staged`, only if that is still the id of its report")
    Uni<StagingReport> discardConference(@RestPath String conference, @RestQuery @Nullable String staged);

    @POST
    @Path("publication")
    @Operation(
            summary =
                    "Starts a job that publishes the latest upload. With `staged`, only if that is still the id of its report")
    Uni<Job> publishConference(@RestPath String conference, @RestQuery @Nullable String staged);

    @DELETE
    @Path("publication")
    @Operation(
            summary =
                    "Withdraws a conference from every page, dump and query. Its latest upload stays staged. With `publication`, only if that is still the id of its publication")
    Uni<Publication> withdrawConference(@RestPath String conference, @RestQuery @Nullable String publication);
}
