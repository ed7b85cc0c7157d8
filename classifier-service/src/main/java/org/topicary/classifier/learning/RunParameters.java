package org.topicary.classifier.learning;

import jakarta.ws.rs.DefaultValue;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Texts;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.learning.LearningOptions;
import org.topicary.contracts.learning.TermSource;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;

/** How to learn, as query parameters. */
public record RunParameters(
        @RestQuery @Nullable String method,
        @RestQuery @Nullable String terms,
        @RestQuery @Nullable String minPapers,
        @RestQuery @DefaultValue("false") String refine,
        @RestQuery @Nullable String primaryPapers,
        @RestQuery @Nullable String minSimilarity,
        @RestQuery List<String> seed,
        @RestQuery @Nullable String scheme) {

    LearningOptions options() {
        boolean refines = QueryParameters.yesOrNo("refine", refine);
        if (!refines && (primaryPapers != null || minSimilarity != null)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The papers of a primary term and the least similarity go with refinement. Ask for that too.");
        }
        return new LearningOptions(
                method == null ? null : QueryParameters.oneOf("method", method, LearningMethod.class),
                terms == null ? null : QueryParameters.oneOf("terms", terms, TermSource.class),
                minPapers == null ? null : QueryParameters.between("minPapers", minPapers, 0, Integer.MAX_VALUE),
                refines,
                primaryPapers == null
                        ? null
                        : QueryParameters.between("primaryPapers", primaryPapers, 1, Integer.MAX_VALUE),
                minSimilarity == null ? null : QueryParameters.fraction("minSimilarity", minSimilarity),
                seed.stream()
                        .map(each -> Texts.required("seed", each, Texts.MAX_LABEL))
                        .toList(),
                scheme);
    }
}
