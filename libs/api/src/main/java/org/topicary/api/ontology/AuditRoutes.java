package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.contracts.audit.Ancestry;
import org.topicary.contracts.audit.AuditPage;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.audit.Severity;

@Path("/api/v1/schemes/{scheme}/audit")
public interface AuditRoutes {

    @GET
    @Operation(summary = "The shape of a release's hierarchy, and a page of its quality findings, the gravest first")
    Uni<AuditPage> audit(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable FindingKind kind,
            @RestQuery @DefaultValue("info") Severity severity,
            @BeanParam PageQuery page);

    @GET
    @Path("ancestry")
    @Operation(summary = "One topic's roots, its paths from each and its depth of convergence")
    Uni<Ancestry> ancestry(@RestPath String scheme, @RestQuery @Nullable String version, @RestQuery String topic);
}
