package org.topicary.ontology.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.audit.Finding;
import org.topicary.contracts.audit.Fix;
import org.topicary.contracts.audit.FixRequest;
import org.topicary.contracts.audit.ProposedFixes;
import org.topicary.contracts.audit.Severity;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.ChangeProposed;
import org.topicary.contracts.change.ProposalSource;
import org.topicary.contracts.change.TopicRef;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Outbox;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.web.QueryParameters;

@Path("/api/v1/schemes/{scheme}/audit/proposals")
class FixResource {
    private static final int MAX_FIXES = 1000;

    private final ServedReleases served;
    private final Audits audits;
    private final Database database;
    private final Outbox outbox;

    FixResource(ServedReleases served, Audits audits, Database database, Outbox outbox) {
        this.served = served;
        this.audits = audits;
        this.database = database;
        this.outbox = outbox;
    }

    @POST
    @RolesAllowed(Roles.EDITOR)
    @Operation(summary = "Sends the fixes of the current release's findings to the review queue")
    public Uni<ProposedFixes> proposeFixes(@RestPath String scheme, FixRequest request) {
        Texts.given("body", request);
        return served.resolve(scheme, null)
                .chain(audits::of)
                .map(audit -> choose(audit.findings(), request))
                .call(findings -> database.transaction(session -> Database.each(
                        findings,
                        finding -> outbox.add(session, EventType.CHANGE_PROPOSED, scheme, proposal(scheme, finding)))))
                .map(ProposedFixes::new);
    }

    private static List<Finding> choose(List<Finding> findings, FixRequest request) {
        Stream<Finding> fixable = findings.stream().filter(finding -> finding.fix() != null);
        if (request.findings() == null) {
            Severity least = requireNonNullElse(request.severity(), Severity.INFO);
            return fixable.filter(finding -> (request.kind() == null || finding.kind() == request.kind())
                            && finding.severity().compareTo(least) <= 0)
                    .limit(QueryParameters.between(
                            "limit", String.valueOf(requireNonNullElse(request.limit(), 100)), 1, MAX_FIXES))
                    .toList();
        }
        var wanted = new HashSet<>(request.findings());
        if (wanted.size() > MAX_FIXES) {
            throw ProblemCode.LIMIT_EXCEEDED.because("At most " + MAX_FIXES + " fixes can be proposed at once.");
        }
        List<Finding> chosen =
                fixable.filter(finding -> wanted.remove(finding.id())).toList();
        if (!wanted.isEmpty()) {
            throw ProblemCode.NOT_FOUND.because(
                    "The current release has no finding '" + wanted.iterator().next() + "' with a fix.");
        }
        return chosen;
    }

    private static ChangeProposed proposal(String scheme, Finding finding) {
        Fix fix = requireNonNull(finding.fix());
        var change = new Change(
                ChangeAction.valueOf(fix.action().name()),
                ref(fix.topic()),
                fix.target() == null ? null : ref(fix.target()),
                fix.label());
        double confidence = switch (finding.severity()) {
            case ERROR -> 1;
            case WARNING -> 0.6;
            case INFO -> 0.3;
        };
        return new ChangeProposed(
                scheme,
                change,
                ProposalSource.AUDIT,
                finding.evidence(),
                confidence * requireNonNullElse(finding.score(), 1.0));
    }

    private static TopicRef ref(TopicName topic) {
        return TopicRef.existing(topic.iri(), topic.label());
    }
}
