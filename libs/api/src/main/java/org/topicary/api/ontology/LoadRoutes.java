package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.job.Job;

@Path("/api/v1/schemes/{scheme}/releases")
public interface LoadRoutes {

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Starts a job that loads the body, a scheme's file, as the scheme's next release")
    Uni<Job> load(@RestPath String scheme, @BeanParam LoadQuery query, InputStream file);
}
