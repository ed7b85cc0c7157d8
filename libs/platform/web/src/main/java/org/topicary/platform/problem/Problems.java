package org.topicary.platform.problem;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.HttpClosedException;
import jakarta.ws.rs.WebApplicationException;
import java.io.UncheckedIOException;
import java.net.SocketException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.topicary.contracts.problem.FullDisk;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;

/** Turns any failure into the problem that the caller is shown. */
public final class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);
    private static final String SEND_TOKEN =
            " Send a valid one as 'Authorization: Bearer ...', or give it to the command as TOPICARY_TOKEN.";

    private Problems() {}

    /** A fault of ours is logged under a reference, and only the reference is shown. */
    public static Problem of(Throwable failure) {
        if (FullDisk.caused(failure)) {
            return FullDisk.OF_SERVICE;
        }
        return ProblemException.behind(failure).or(() -> callersFault(failure)).orElseGet(() -> {
            var reference = UUID.randomUUID();
            LOG.errorf(failure, "Fault %s", reference);
            return ProblemCode.INTERNAL.problem(
                    "Something went wrong on our side. The service's log has it as " + reference + ".");
        });
    }

    static Problem ofStatus(int status) {
        var code = ProblemCode.ofStatus(status);
        return code.problem(
                switch (code) {
                    case NOT_FOUND -> "There is nothing at this address. /api/v1 lists what there is.";
                    case METHOD_NOT_ALLOWED -> "This address does not take this method.";
                    case NOT_ACCEPTABLE -> "This address gives none of the formats in the Accept header.";
                    case UNSUPPORTED_FORMAT -> "This address does not take the format in the Content-Type header.";
                    case LIMIT_EXCEEDED -> "The request's body is larger than the limit.";
                    default -> "The request could not be read.";
                });
    }

    static Map<String, String> headers(Problem problem) {
        var headers = new HashMap<>(Map.of("Content-Type", Problem.MEDIA_TYPE));
        if (problem.passing()) {
            headers.put("Retry-After", "1");
        } else if (problem.status() == 401) {
            headers.put("WWW-Authenticate", "Bearer");
        }
        return headers;
    }

    private static Optional<Problem> callersFault(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof AuthenticationFailedException) {
                return Optional.of(ProblemCode.UNAUTHENTICATED.problem(
                        "The token is expired, malformed or not ours." + SEND_TOKEN));
            } else if (cause instanceof UnauthorizedException) {
                return Optional.of(ProblemCode.UNAUTHENTICATED.problem("This needs a token." + SEND_TOKEN));
            } else if (cause instanceof ForbiddenException) {
                return Optional.of(
                        ProblemCode.FORBIDDEN.problem(
                                "The token lacks the role that this needs. /api/v1/me shows its roles, and docs/sign-in.md what each may do."));
            } else if (cause instanceof HttpClosedException
                    || (failure instanceof UncheckedIOException ? failure.getCause() : failure)
                            instanceof SocketException) {
                return Optional.of(ProblemCode.INVALID_INPUT.problem("The request broke off."));
            } else if (cause instanceof JsonProcessingException json) {
                return Optional.of(ProblemCode.INVALID_INPUT.problem("The JSON could not be read: " + inWords(json)));
            }
        }
        return failure instanceof WebApplicationException web
                        && web.getResponse().getStatus() < 500
                ? Optional.of(ofStatus(web.getResponse().getStatus()))
                : Optional.empty();
    }

    /** Jackson's own words for a value of the wrong type name Java classes. */
    private static String inWords(JsonProcessingException failure) {
        if (!(failure instanceof JsonMappingException mapping)) {
            return failure.getOriginalMessage();
        }
        String place = mapping.getPath().stream()
                .map(step -> step.getFieldName() != null ? "." + step.getFieldName() : "[" + step.getIndex() + "]")
                .collect(joining("", "$", ""));
        return "at " + place + ", "
                + (failure instanceof MismatchedInputException
                        ? "the value is of the wrong type."
                        : failure.getOriginalMessage());
    }
}
