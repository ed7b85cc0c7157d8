package org.topicary.classifier.classify;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Enrichment;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.formats.Unpacker;
import org.topicary.formats.paper.PaperReader;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.web.Limits;
import org.topicary.platform.web.QueryParameters;
import org.topicary.platform.work.Workers;

@Path("/api/v1/schemes/{scheme}/classify")
class ClassifyResource {
    private final ServedReleases served;
    private final Taggers taggers;
    private final Workers workers;
    private final Limits limits;

    ClassifyResource(ServedReleases served, Taggers taggers, Workers workers, Limits limits) {
        this.served = served;
        this.taggers = taggers;
        this.workers = workers;
        this.limits = limits;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "The topics of the paper in the body")
    public Uni<Classification> classify(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @DefaultValue("fast") String mode,
            @RestQuery @DefaultValue("first") String enrichment,
            byte[] paper) {
        QueryParameters.oneOf("mode", mode, Mode.class);
        Enrichment ancestors = QueryParameters.oneOf("enrichment", enrichment, Enrichment.class);
        return served.resolve(scheme, version)
                .chain(release -> workers.run(() -> taggers.get(release).classify(read(paper), release, ancestors)));
    }

    private Paper read(byte[] body) {
        var papers = new ArrayList<Paper>();
        new Unpacker(limits.manuscript().asLongValue(), note -> {})
                .forEachFile(
                        "body",
                        new ByteArrayInputStream(body),
                        file -> PaperReader.read(file, paper -> papers.add(paper.orThrow())));
        if (papers.size() != 1) {
            throw ProblemCode.INVALID_INPUT.because("The body must hold one paper, not " + papers.size() + ".");
        }
        if (papers.get(0).length() > limits.manuscriptCharacters()) {
            throw ProblemCode.LIMIT_EXCEEDED.because(
                    "The paper is longer than the limit of " + limits.manuscriptCharacters() + " characters.");
        }
        return papers.get(0);
    }
}
