package org.topicary.cli.feedback;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.api.feedback.ReviewRoutes;
import org.topicary.cli.api.Api;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.Proposal;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The proposals that a command decides, and why. */
final class DecisionOptions {
    @Parameters(arity = "1..*", paramLabel = "ID")
    List<String> ids;

    @Option(names = "--reason", paramLabel = "TEXT")
    @Nullable
    String reason;

    @Option(
            names = "--revision",
            paramLabel = "N",
            split = ",",
            description = "For each proposal, the revision that you have looked at. Refuses if one has changed since.")
    @Nullable
    List<Integer> revisions;

    List<Proposal> decide(Api api, Decision.Ruling ruling, @Nullable Edit amendment) {
        var decision = new Decision(ids, ruling, reason, amendment, revisions);
        return api.call(ReviewRoutes.class, routes -> routes.decide(decision));
    }
}
