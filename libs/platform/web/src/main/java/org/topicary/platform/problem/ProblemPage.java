package org.topicary.platform.problem;

import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.topicary.contracts.problem.Problem;

/** Tells a problem as HTML, for a request that a person has made in a browser. */
@FunctionalInterface
public interface ProblemPage {
    String html(Problem problem);

    /** From now on, this tells any problem that the request meets. */
    default void attachTo(RoutingContext request) {
        request.put(ProblemPage.class.getName(), this);
    }

    static Optional<ProblemPage> of(RoutingContext request) {
        return Optional.ofNullable(request.get(ProblemPage.class.getName()));
    }
}
