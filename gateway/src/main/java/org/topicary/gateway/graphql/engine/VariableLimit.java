package org.topicary.gateway.graphql.engine;

import graphql.execution.AbortExecutionException;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.gateway.ratelimit.BodyEntries;
import org.topicary.gateway.ratelimit.RateLimits;
import org.topicary.platform.limit.BodyLimit;
import org.topicary.platform.limit.Limits;

/** Refuses a request for the number of its variables, before SmallRye builds each of them three times on an event loop. */
@Singleton
class VariableLimit {
    /** More than a query can declare within the parser's limit on tokens, at four tokens each. */
    private static final int MAX_VARIABLES = 5000;

    /** Only a batch of papers or of edits needs more, and those need a role. */
    private static final int MAX_VALUES = 50_000;

    void install(@Observes Router router, Limits limits) {
        BodyEntries.countOn(
                router.post("/graphql").order(BodyLimit.ORDER + 2),
                limits.manuscript().asLongValue(),
                "variables",
                (request, variables) -> {
                    if (variables.entries() > MAX_VARIABLES) {
                        refuse(request, MAX_VARIABLES + " variables. Send only those that the query declares.");
                    } else if (variables.values() > MAX_VALUES && !RateLimits.isTrusted(RateLimits.caller(request))) {
                        refuse(
                                request,
                                MAX_VALUES + " values in its variables. A publisher's or an editor's token has none.");
                    } else {
                        request.next();
                    }
                });
    }

    private static void refuse(RoutingContext request, String limit) {
        var refusal = new AbortExecutionException(
                ProblemCode.LIMIT_EXCEEDED.because("The request has more than the limit of " + limit));
        request.response()
                .putHeader("Content-Type", "application/json")
                .end(Json.write(
                        Map.of("errors", List.of(ErrorCodes.coded(refusal).toSpecification()))));
    }
}
