package org.topicary.classifier.learning;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.change.Judgement;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.draft.NewScheme;

/** Drafts, in ontology-service. */
@RegisterRestClient(configKey = Drafts.SERVICE)
interface Drafts {
    String SERVICE = "ontology-service";

    @GET
    @Path("/internal/judgements/{scheme}")
    Uni<List<Judgement>> judgements(@RestPath String scheme);

    @POST
    @Path("/api/v1/schemes/{scheme}/draft")
    Uni<BegunScheme> begin(
            @HeaderParam("Authorization") String authorization, @RestPath String scheme, NewScheme draft);
}
