package org.topicary.api.ontology;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.ExportFormat;
import org.topicary.contracts.scheme.ExportModel;

@Path("/api/v1/schemes/{scheme}/export")
public interface ExportRoutes {

    @GET
    @Operation(summary = "A release as nt, ttl, owl, jsonld or csv, in the model stored, cso or skos")
    Response export(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @DefaultValue("ttl") ExportFormat format,
            @RestQuery @DefaultValue("stored") ExportModel model);
}
