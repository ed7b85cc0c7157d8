package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.change.Judgement;

/** What the learner has to respect. The gateway does not route here. */
@Path("/internal/judgements/{scheme}")
public interface JudgementRoutes {

    @GET
    @Operation(hidden = true)
    Uni<List<Judgement>> judgements(@RestPath String scheme);
}
