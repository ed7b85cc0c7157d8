package org.topicary.ontology.conference.publish;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.ontology.DuplicateRoutes;
import org.topicary.conference.directory.AgentPair;
import org.topicary.conference.directory.AgentViews;
import org.topicary.conference.directory.ConferenceDirectory;
import org.topicary.contracts.Constants;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.Duplicate;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.conference.DuplicatePage;
import org.topicary.contracts.conference.NewMerge;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.platform.identity.People;
import org.topicary.scheme.Iris;

@RolesAllowed(Roles.EDITOR)
class DuplicateResource implements DuplicateRoutes {
    private final DirectoryStore directories;
    private final PublishedConferenceEditor changes;
    private final SecurityIdentity caller;

    DuplicateResource(DirectoryStore directories, PublishedConferenceEditor changes, SecurityIdentity caller) {
        this.directories = directories;
        this.changes = changes;
        this.caller = caller;
    }

    @Override
    public Uni<DuplicatePage> duplicates(DuplicateStatus status, @Nullable AgentKind kind, PageQuery page) {
        return directories.ask(directory -> new AgentViews(directory).duplicates(status, kind, page.parse()));
    }

    @Override
    @Blocking
    public Uni<Duplicate> mergeAgents(@Nullable NewMerge body) {
        NewMerge merge = Texts.given("the body", body);
        AgentKind kind = Texts.given("kind", merge.kind());
        return Uni.createFrom()
                .item(changes.decide(directory -> merged(
                        new AgentPair(
                                UUID.randomUUID().toString(),
                                directory.agent(kind, Texts.given("kept", merge.kept())),
                                directory.agent(kind, Texts.given("other", merge.other())),
                                DuplicateStatus.PROPOSED,
                                1,
                                List.of("an editor's word"),
                                ""),
                        directory)));
    }

    @Override
    @Blocking
    public Uni<Duplicate> mergeDuplicate(String id, @Nullable DuplicateStatus expectedStatus) {
        return Uni.createFrom()
                .item(changes.decide(directory -> merged(find(id, expectedStatus, directory), directory)));
    }

    @Override
    @Blocking
    public Uni<Duplicate> separateDuplicate(String id, @Nullable DuplicateStatus expectedStatus) {
        return Uni.createFrom().item(changes.decide(directory -> {
            AgentPair pair = find(id, expectedStatus, directory);
            if (pair.status() != DuplicateStatus.MERGED
                    && directory.root(pair.kept()).equals(directory.root(pair.other()))) {
                throw ProblemCode.CONFLICT.because("These two are one through another merge. Undo that one.");
            }
            return decided(pair, pair.kept(), pair.other(), DuplicateStatus.DISTINCT);
        }));
    }

    /** It joins two roots, which keeps the merges a forest. */
    private AgentPair merged(AgentPair pair, ConferenceDirectory directory) {
        String kept = directory.root(pair.kept());
        String other = directory.root(pair.other());
        if (kept.equals(other)) {
            throw ProblemCode.CONFLICT.because("These two are one already: " + Iris.slug(kept) + ".");
        }
        return decided(pair, kept, other, DuplicateStatus.MERGED);
    }

    private AgentPair decided(AgentPair pair, String kept, String other, DuplicateStatus status) {
        return new AgentPair(
                pair.id(),
                kept,
                other,
                status,
                pair.score(),
                pair.evidence(),
                People.of(caller).name());
    }

    private static AgentPair find(String id, @Nullable DuplicateStatus expectedStatus, ConferenceDirectory directory) {
        AgentPair found = directory.pairs().stream()
                .filter(pair -> pair.id().equals(id))
                .findFirst()
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because("There is no pair '" + id + "'."));
        if (expectedStatus != null && expectedStatus != found.status()) {
            throw ProblemCode.CONFLICT.because(
                    "Since you saw this pair, " + StringUtils.defaultIfEmpty(found.decidedBy(), "somebody")
                            + " has decided on it: it is " + Constants.slug(found.status()) + ". Look at it again.");
        }
        return found;
    }
}
