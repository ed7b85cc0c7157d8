package org.topicary.gateway.graphql;

import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Enrichment;
import org.topicary.contracts.classification.Mode;
import org.topicary.gateway.services.ClassifierClient;
import org.topicary.gateway.services.Service;

@GraphQLApi
public class ClassifyApi {
    private final ClassifierClient classifier;
    private final Caller caller;

    ClassifyApi(@RestClient ClassifierClient classifier, Caller caller) {
        this.classifier = classifier;
        this.caller = caller;
    }

    @Query
    @Description("The topics of one paper. The paper is neither stored nor logged.")
    public @Nullable Uni<Classification> classify(
            String scheme,
            PaperInput paper,
            @Nullable String version,
            @Nullable Mode mode,
            @Nullable Enrichment enrichment) {
        return caller.chargeClassification()
                .chain(() -> Service.CLASSIFIER.call(
                        classifier.classify(scheme, version, mode, enrichment, paper.toPaper())));
    }
}
