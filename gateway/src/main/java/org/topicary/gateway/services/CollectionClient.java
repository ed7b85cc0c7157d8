package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.collection.BranchTable;
import org.topicary.contracts.collection.MissingPhrase;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.PaperPage;
import org.topicary.contracts.collection.Recommendation;
import org.topicary.contracts.collection.Removal;
import org.topicary.contracts.collection.SharedAuthor;
import org.topicary.contracts.collection.Submission;
import org.topicary.contracts.collection.Trends;
import org.topicary.contracts.collection.VolumePage;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.contracts.job.Job;

/** The routes of collections in classifier-service. */
@RegisterRestClient(configKey = "classifier-service")
@Path("/api/v1/collections")
public interface CollectionClient {
    @GET
    Uni<List<PaperCollection>> collections(@HeaderParam("Authorization") @Nullable String authorization);

    @GET
    @Path("{collection}")
    Uni<PaperCollection> collection(
            @HeaderParam("Authorization") @Nullable String authorization, @RestPath String collection);

    @POST
    @Path("{collection}/papers")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    Uni<Job> add(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable Mode mode,
            @RestQuery @Nullable String model,
            @RestQuery String fileName,
            @RestQuery @Nullable String volume,
            @RestQuery boolean create,
            byte[] file);

    @PUT
    @Path("{collection}/taggings/{scheme}")
    Uni<Job> tag(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestPath String scheme,
            @RestQuery @Nullable Mode mode,
            @RestQuery @Nullable String model,
            @RestQuery boolean unpin);

    @GET
    @Path("{collection}/papers")
    Uni<PaperPage> papers(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery MultivaluedMap<String, String> query);

    @DELETE
    @Path("{collection}/papers")
    Uni<Removal> remove(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery List<String> id,
            @RestQuery @Nullable String volume,
            @RestQuery @Nullable Integer expectedPapers);

    @GET
    @Path("{collection}/volumes")
    Uni<VolumePage> volumes(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery MultivaluedMap<String, String> query);

    @PUT
    @Path("{collection}/published/{published}")
    Uni<PaperCollection> publish(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestPath boolean published);

    @DELETE
    @Path("{collection}")
    Uni<Removal> delete(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery @Nullable Integer expectedPapers);

    @GET
    @Path("{collection}/report")
    Uni<VolumeReport> report(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery MultivaluedMap<String, String> query);

    @POST
    @Path("{collection}/report")
    Uni<VolumeReport> submit(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            Submission submission);

    @GET
    @Path("{collection}/recommendations")
    Uni<RestResponse<List<Recommendation>>> recommendations(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery MultivaluedMap<String, String> query);

    @GET
    @Path("{collection}/trends")
    Uni<Trends> trends(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery MultivaluedMap<String, String> query);

    @GET
    @Path("{collection}/trends/authors")
    Uni<RestResponse<List<SharedAuthor>>> sharedAuthors(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery MultivaluedMap<String, String> query);

    @GET
    @Path("{collection}/trends/table")
    Uni<BranchTable> table(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery MultivaluedMap<String, String> query);

    @GET
    @Path("{collection}/missing-phrases")
    Uni<RestResponse<List<MissingPhrase>>> missingPhrases(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery MultivaluedMap<String, String> query);

    @POST
    @Path("{collection}/missing-phrases")
    Uni<List<MissingPhrase>> proposePhrases(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery @Nullable String scheme,
            List<String> phrases);

    @GET
    @Path("{collection}/individuals")
    @Produces("text/csv")
    Uni<byte[]> individuals(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery String scheme);
}
