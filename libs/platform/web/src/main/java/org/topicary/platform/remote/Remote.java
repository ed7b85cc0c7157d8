package org.topicary.platform.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.WebApplicationException;
import java.net.ConnectException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.ConfigProvider;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;

/** A call to another service, whose refusals reach our caller unchanged and whose absence is named. */
public final class Remote {
    /** There is no such route, so an event loop answers it, and no metric counts it. */
    private static final byte[] GREETING = "HEAD /q/greeting HTTP/1.0\r\n\r\n".getBytes(UTF_8);

    private static final Map<String, Watchdog> WATCHDOGS = new ConcurrentHashMap<>();

    private Remote() {}

    /** Where a service is, by its whole name, such as {@code mapping-service}. */
    public static URI address(String service) {
        return ConfigProvider.getConfig()
                .getOptionalValue("topicary.services." + service.replace("-service", ""), URI.class)
                .orElse(URI.create("http://" + service + ":8080"));
    }

    public static Watchdog watchdog(String service) {
        return WATCHDOGS.computeIfAbsent(service, first -> {
            URI address = address(service);
            int usualPort = "https".equals(address.getScheme()) ? 443 : 80;
            return new Watchdog(
                    service, address.getHost(), address.getPort() < 0 ? usualPort : address.getPort(), GREETING);
        });
    }

    public static <T> Uni<T> call(String service, Uni<T> request) {
        return watchdog(service).guard(request).onFailure().transform(failure -> {
            if (failure instanceof WebApplicationException refusal
                    && String.valueOf(refusal.getResponse().getHeaderString("Content-Type"))
                            .startsWith(Problem.MEDIA_TYPE)) {
                return new ProblemException(Json.read(refusal.getResponse().readEntity(String.class), Problem.class));
            }
            return failure.getCause() instanceof ConnectException || failure instanceof ConnectException
                    ? unavailable(service, failure)
                    : brokenOff(service, failure);
        });
    }

    /** The part did not get the request. */
    public static ProblemException unavailable(String part, Throwable cause) {
        return withCause(notAnswering(part), cause);
    }

    /** The part may have got the request, and may have acted on it. */
    public static ProblemException brokenOff(String part, Throwable cause) {
        return withCause(notAnswering(part).withOutcomeUnknown(), cause);
    }

    public static Problem notAnswering(String part) {
        return ProblemCode.UNAVAILABLE.problem(part + " is not answering. Try again in a moment.");
    }

    private static ProblemException withCause(Problem problem, Throwable cause) {
        var failure = new ProblemException(problem);
        failure.addSuppressed(cause);
        return failure;
    }
}
