package org.topicary.gateway.services;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.status.DeadLetter;
import org.topicary.contracts.status.ServiceStatus;
import org.topicary.platform.remote.Remote;

/** The questions that all services answer. */
@Singleton
public final class Services {
    private static final Duration STATUS_PATIENCE = Duration.ofSeconds(3);

    private final Map<Service, Client> clients = new ConcurrentHashMap<>();

    public interface Client {
        @GET
        @Path("/internal/status")
        Uni<ServiceStatus> status();

        @GET
        @Path("/q/openapi")
        @Produces(MediaType.APPLICATION_JSON)
        Uni<JsonNode> openApi();

        @GET
        @Path("/api/v1/jobs/{id}")
        Uni<Job> job(@RestPath String id, @HeaderParam("Authorization") @Nullable String authorization);

        @POST
        @Path("/api/v1/jobs/{id}/cancel")
        Uni<Job> cancel(@RestPath String id, @HeaderParam("Authorization") @Nullable String authorization);

        @GET
        @Path("/internal/dead-letters")
        Uni<List<DeadLetter>> deadLetters(
                @RestQuery int first, @HeaderParam("Authorization") @Nullable String authorization);

        @POST
        @Path("/internal/dead-letters/{id}/replay")
        Uni<DeadLetter> replayDeadLetter(
                @RestPath String id, @HeaderParam("Authorization") @Nullable String authorization);

        @DELETE
        @Path("/internal/dead-letters/{id}")
        Uni<DeadLetter> discardDeadLetter(
                @RestPath String id, @HeaderParam("Authorization") @Nullable String authorization);
    }

    /** A service that does not answer is listed as not ready. */
    public Uni<List<ServiceStatus>> status() {
        return Uni.join()
                .all(Stream.of(Service.values()).map(this::status).toList())
                .andFailFast();
    }

    public Uni<JsonNode> openApi(Service service) {
        return service.call(client(service).openApi());
    }

    public Uni<Job> job(String id, @Nullable String authorization) {
        return atOwner(id, client -> client.job(id, authorization));
    }

    public Uni<Job> cancelJob(String id, @Nullable String authorization) {
        return atOwner(id, client -> client.cancel(id, authorization));
    }

    private Uni<ServiceStatus> status(Service service) {
        return client(service)
                .status()
                .ifNoItem()
                .after(STATUS_PATIENCE)
                .fail()
                .onFailure()
                .recoverWithItem(new ServiceStatus(
                        service.fullName(),
                        false,
                        List.of(),
                        Remote.notAnswering(service.fullName()).detail()));
    }

    private Uni<Job> atOwner(String id, Function<Client, Uni<Job>> request) {
        return Service.ownerOfJob(id)
                .map(owner -> owner.call(request.apply(client(owner))))
                .orElseGet(
                        () -> Uni.createFrom().failure(ProblemCode.NOT_FOUND.because("You have no job '" + id + "'.")));
    }

    Client client(Service service) {
        return clients.computeIfAbsent(
                service,
                first -> QuarkusRestClientBuilder.newBuilder()
                        .baseUri(Remote.address(service.fullName()))
                        .build(Client.class));
    }
}
