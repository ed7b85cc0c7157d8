package org.topicary.ontology.audit;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.audit.Ancestry;
import org.topicary.contracts.audit.AuditPage;
import org.topicary.contracts.audit.Finding;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.audit.Severity;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.ontology.browse.Browsers;
import org.topicary.ontology.browse.Paging;
import org.topicary.platform.release.ServedReleases;

@Path("/api/v1/schemes/{scheme}/audit")
class AuditResource {
    private final ServedReleases served;
    private final Audits audits;
    private final Browsers browsers;

    AuditResource(ServedReleases served, Audits audits, Browsers browsers) {
        this.served = served;
        this.audits = audits;
        this.browsers = browsers;
    }

    @GET
    @Operation(summary = "The shape of a release's hierarchy, and a page of its quality findings, the gravest first")
    public Uni<AuditPage> audit(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String kind,
            @RestQuery @DefaultValue("info") String severity,
            @RestQuery @DefaultValue(Paging.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        FindingKind wanted = kind == null ? null : QueryParameters.oneOf("kind", kind, FindingKind.class);
        Severity least = QueryParameters.oneOf("severity", severity, Severity.class);
        return served.resolve(scheme, version).chain(release -> {
            var paging = Paging.of(release.version(), first, after);
            return audits.listing(release, wanted).map(audit -> {
                List<Finding> findings = audit.findings().stream()
                        .filter(finding -> (wanted == null || finding.kind() == wanted)
                                && finding.severity().compareTo(least) <= 0)
                        .toList();
                return new AuditPage(
                        scheme,
                        release.version(),
                        audit.summary(),
                        paging.positions(findings.size())
                                .mapToObj(findings::get)
                                .toList(),
                        findings.size(),
                        paging.next(findings.size()));
            });
        });
    }

    @GET
    @Path("ancestry")
    @Operation(summary = "One topic's roots, its paths from each and its depth of convergence")
    public Uni<Ancestry> ancestry(
            @RestPath String scheme, @RestQuery @Nullable String version, @RestQuery @Nullable String topic) {
        String name = QueryParameters.required("topic", topic);
        return served.resolve(scheme, version)
                .chain(release -> audits.of(release)
                        .chain(audit -> browsers.ask(
                                scheme,
                                release.version(),
                                browser -> audit.ancestry(
                                        browser.snapshot(),
                                        browser.snapshot().find(name).orElseThrow(() -> browser.unknown(name))))));
    }
}
