package org.topicary.classifier.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.change.ChangeProposed;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.draft.NewScheme;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.learning.ProposedRelations;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.editing.ChangeKeys;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Outbox;
import org.topicary.platform.web.QueryParameters;
import org.topicary.platform.web.Remote;

/** The two ways in which a run's result reaches editors. */
@Path("/api/v1/collections/{collection}/learning-runs/{run}")
@RolesAllowed(Roles.EDITOR)
class HandoverResource {
    private static final int MAX_PROPOSALS = 5000;

    private final Runs runs;
    private final Revisions revisions;
    private final Drafts drafts;
    private final Database database;
    private final Outbox outbox;

    HandoverResource(Runs runs, Revisions revisions, @RestClient Drafts drafts, Database database, Outbox outbox) {
        this.runs = runs;
        this.revisions = revisions;
        this.drafts = drafts;
        this.database = database;
        this.outbox = outbox;
    }

    @POST
    @Path("draft")
    @Operation(summary = "Begins a new scheme, whose draft holds the run's terms and relations, each with its evidence")
    public BegunScheme draftLearningRun(
            @Context HttpHeaders headers,
            @RestPath String collection,
            @RestPath String run,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String title) {
        var draft =
                new NewScheme(title, runs.taxonomy(runs.find(collection, run)).edits());
        return Remote.call(
                        Drafts.SERVICE,
                        drafts.begin(
                                headers.getHeaderString(HttpHeaders.AUTHORIZATION),
                                QueryParameters.required("scheme", scheme),
                                draft))
                .await()
                .indefinitely();
    }

    @POST
    @Path("proposals")
    @Operation(
            summary =
                    "Sends to the review queue the surest of the relations that the revised scheme lacks and that editors have not decided on. Each call sends the next ones")
    public ProposedRelations proposeLearningRun(
            @RestPath String collection, @RestPath String run, @RestQuery @DefaultValue("100") String first) {
        int limit = QueryParameters.between("first", first, 1, MAX_PROPOSALS);
        LearningRun found = runs.find(collection, run);
        String scheme = found.scheme();
        if (scheme == null) {
            throw ProblemCode.CONFLICT.because(
                    "This run revises no scheme. Learn again with one named, or make this run the draft of a new one.");
        }
        List<ChangeProposed> all = revisions.of(scheme).proposals(scheme, runs.taxonomy(found));
        UUID id = UUID.fromString(found.id());
        return database.await(session -> Database.first(
                        session, UUID.class, "select id from learning_run where id = ?1 for no key update", id)
                .map(locked -> locked.orElseThrow(() -> ProblemCode.NOT_FOUND.because("The run has been deleted.")))
                .chain(() ->
                        Database.rows(session, UUID.class, "select change from proposed_relation where run = ?1", id))
                .map(Set::copyOf)
                .chain(earlier -> {
                    List<ChangeProposed> unsent = all.stream()
                            .filter(proposal -> !earlier.contains(hash(proposal)))
                            .toList();
                    List<ChangeProposed> sent = unsent.stream().limit(limit).toList();
                    return Database.each(sent, proposal -> send(session, id, proposal))
                            .replaceWith(new ProposedRelations(
                                    scheme, sent.size(), unsent.size() - sent.size(), all.size() - unsent.size()));
                }));
    }

    private Uni<Integer> send(Mutiny.Session session, UUID run, ChangeProposed proposal) {
        return Database.update(
                        session,
                        "insert into proposed_relation values (?1, ?2) on conflict do nothing",
                        run,
                        hash(proposal))
                .call(() -> outbox.add(session, EventType.CHANGE_PROPOSED, proposal.scheme(), proposal));
    }

    private static UUID hash(ChangeProposed proposal) {
        return UUID.nameUUIDFromBytes(ChangeKeys.of(proposal.change()).getBytes(UTF_8));
    }
}
