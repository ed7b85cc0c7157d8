package org.topicary.api.mapping;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.mapping.MappingFile;
import org.topicary.contracts.mapping.MappingOptions;

@Path("/api/v1")
public interface MappingRunRoutes {

    @POST
    @Path("mapping-files")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Stores the body, a table of individuals or a reference, for runs to name by its id")
    Uni<MappingFile> addMappingFile(@RestQuery @DefaultValue("upload") String fileName, InputStream file);

    @POST
    @Path("mappings/{source}/{target}/runs")
    @Operation(
            summary =
                    "Starts a job that maps one scheme to another, in place of the last run and keeping all decisions")
    Uni<Job> runMapping(@RestPath String source, @RestPath String target, @Nullable MappingOptions given);
}
