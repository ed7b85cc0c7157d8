package org.topicary.classifier.classify;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Enrichment;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Modules;
import org.topicary.contracts.query.QueryParameters;

/** {@link ClassifyOptions} as query parameters. */
public record OptionParameters(
        @RestQuery @Parameter(description = "The release to use instead of the current one") @Nullable
        String version,

        @RestQuery @Parameter(description = "best (the default) or fast") @Nullable
        String mode,

        @RestQuery @Parameter(description = "syntactic, semantic or both (the default)") @Nullable
        String modules,

        @RestQuery @Parameter(description = "none, first (the default), all or path") @Nullable
        String enrichment,

        @RestQuery @Parameter(description = "The most topics to give") @Nullable
        String limit,

        @RestQuery @Parameter(description = "The lowest score to give, from 0 to 1") @Nullable
        String threshold,

        @RestQuery @Parameter(description = "Topics never to give, by label or IRI")
        List<String> exclude,

        @RestQuery @Parameter(description = "Give only these topics and their descendants")
        List<String> branches,

        @RestQuery @Parameter(description = "true leaves out the ancestors of other topics") @Nullable
        String mostSpecific,

        @RestQuery @Parameter(description = "false keeps topics that are unrelated to the rest") @Nullable
        String removeOutliers,

        @RestQuery @Parameter(description = "false leaves out the evidence") @Nullable
        String explain,

        @RestQuery @Parameter(description = "A second scheme, in whose codes the topics are given too") @Nullable
        String mapTo,

        @RestQuery
        @Parameter(description = "A trained model as name or name@version, or untrained, instead of the one in use")
        @Nullable
        String model) {

    public ClassifyOptions parse() {
        return new ClassifyOptions(
                version,
                mode == null ? null : QueryParameters.oneOf("mode", mode, Mode.class),
                modules == null ? null : QueryParameters.oneOf("modules", modules, Modules.class),
                enrichment == null ? null : QueryParameters.oneOf("enrichment", enrichment, Enrichment.class),
                limit == null ? null : QueryParameters.between("limit", limit, 1, ClassifyOptions.MAX_LIMIT),
                threshold == null ? null : QueryParameters.fraction("threshold", threshold),
                exclude,
                branches,
                mostSpecific == null ? null : QueryParameters.yesOrNo("mostSpecific", mostSpecific),
                removeOutliers == null ? null : QueryParameters.yesOrNo("removeOutliers", removeOutliers),
                explain == null ? null : QueryParameters.yesOrNo("explain", explain),
                mapTo,
                model);
    }
}
