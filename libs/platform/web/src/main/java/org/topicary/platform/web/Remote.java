package org.topicary.platform.web;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.WebApplicationException;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;

/** A call to another service, whose refusals reach our caller unchanged and whose absence is named. */
public final class Remote {
    private Remote() {}

    public static <T> Uni<T> call(String service, Uni<T> request) {
        return request.onFailure().transform(failure -> {
            if (failure instanceof WebApplicationException refusal
                    && String.valueOf(refusal.getResponse().getHeaderString("Content-Type"))
                            .startsWith(Problem.MEDIA_TYPE)) {
                return new ProblemException(Json.read(refusal.getResponse().readEntity(String.class), Problem.class));
            }
            return unavailable(service, failure);
        });
    }

    public static ProblemException unavailable(String service, Throwable cause) {
        var unavailable = ProblemCode.UNAVAILABLE.because(service + " is not answering. Try again in a moment.");
        unavailable.addSuppressed(cause);
        return unavailable;
    }
}
