package org.topicary.classifier.classify;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Paper;
import org.topicary.platform.work.Workers;

@Path("/api/v1/schemes/{scheme}/classify")
class ClassifyResource {
    private final Taggers taggers;
    private final Manuscripts manuscripts;
    private final Workers workers;

    ClassifyResource(Taggers taggers, Manuscripts manuscripts, Workers workers) {
        this.taggers = taggers;
        this.manuscripts = manuscripts;
        this.workers = workers;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "The topics of the one paper in the body, which may be in any supported format")
    @RequestBody(
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Paper.class)),
                @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM)
            })
    public Uni<Classification> classify(
            @RestPath String scheme,
            @BeanParam OptionParameters options,
            @RestQuery @DefaultValue("body") String fileName,
            byte[] paper) {
        return taggers.of(scheme, options.parse())
                .chain(tagger -> workers.run(() -> tagger.classify(manuscripts.readOne(fileName, paper))));
    }
}
