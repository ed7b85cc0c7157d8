package org.topicary.platform.request;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.limit.BodyLimit;

/** What holds for every request, before any resource sees it. */
@Singleton
class RequestFilter {
    void install(@Observes Router router) {
        router.route().order(BodyLimit.ORDER - 1).handler(context -> {
            HttpServerRequest request = context.request();
            if (request.uri().contains("%00")) {
                // No name has one, and PostgreSQL cannot even be asked for it.
                context.fail(ProblemCode.INVALID_INPUT.because("The address holds a null character."));
                return;
            }
            String type = requireNonNullElse(request.getHeader("Content-Type"), MediaType.APPLICATION_FORM_URLENCODED)
                    .toLowerCase(Locale.ROOT);
            if (request.path().startsWith("/api/")) {
                if (type.startsWith(MediaType.MULTIPART_FORM_DATA)) {
                    // Its boundaries would be read as the file's text.
                    context.fail(
                            ProblemCode.UNSUPPORTED_FORMAT.because(
                                    "This address takes no form. Send the file as the whole body, as `curl --data-binary @FILE` does."));
                    return;
                } else if (type.startsWith(MediaType.APPLICATION_FORM_URLENCODED)) {
                    // This type is what `curl -d` says of any body.
                    request.headers().set("Content-Type", MediaType.APPLICATION_JSON);
                }
            }
            context.next();
        });
    }
}
