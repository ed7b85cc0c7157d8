package org.topicary.classifier.classify;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.classification.Paper;
import org.topicary.platform.work.Workers;

@Path("/api/v1/papers/read")
class PaperResource {
    private final Manuscripts manuscripts;
    private final Workers workers;

    PaperResource(Manuscripts manuscripts, Workers workers) {
        this.manuscripts = manuscripts;
        this.workers = workers;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "The one paper in the body as the classifier reads it, which is what evidence points into")
    public Uni<Paper> readPaper(@RestQuery @DefaultValue("body") String fileName, byte[] file) {
        return workers.run(() -> manuscripts.readOne(fileName, file));
    }
}
