package org.topicary.api.classifier;

import jakarta.ws.rs.DefaultValue;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.api.QueryRecord;
import org.topicary.contracts.Texts;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.learning.LearningOptions;
import org.topicary.contracts.learning.TermSource;
import org.topicary.contracts.problem.ProblemCode;

/** {@link LearningOptions} as query parameters. */
@QueryRecord
public record LearningQuery(
        @RestQuery @Nullable LearningMethod method,
        @RestQuery @Nullable TermSource terms,
        @RestQuery @Nullable Integer minPapers,
        @RestQuery @DefaultValue("false") boolean refine,
        @RestQuery @Between(min = 1) @Nullable Integer primaryPapers,
        @RestQuery @Nullable Double minSimilarity,
        @RestQuery List<String> seed,
        @RestQuery @Nullable String scheme) {
    public static LearningQuery of(LearningOptions options) {
        return new LearningQuery(
                options.method(),
                options.terms(),
                options.minPapers(),
                options.refines(),
                options.primaryPapers(),
                options.minSimilarity(),
                options.seedsOrNone(),
                options.scheme());
    }

    public LearningOptions options() {
        if (!refine && (primaryPapers != null || minSimilarity != null)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The papers of a primary term and the least similarity go with refinement. Ask for that too.");
        }
        List<String> seeds = seed.stream()
                .map(each -> Texts.required("seed", each, Texts.MAX_LABEL))
                .toList();
        return new LearningOptions(method, terms, minPapers, refine, primaryPapers, minSimilarity, seeds, scheme);
    }
}
