package org.topicary.platform.web;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import org.topicary.contracts.problem.ProblemCode;

/** What holds for every request, before any resource sees it. */
@Singleton
class RequestManners {
    void install(@Observes Router router) {
        router.route().order(BodyLimit.ORDER - 1).handler(context -> {
            HttpServerRequest request = context.request();
            if (request.uri().contains("%00")) {
                // No name has one, and PostgreSQL cannot even be asked for it.
                context.fail(ProblemCode.INVALID_INPUT.because("The address holds a null character."));
                return;
            }
            // The REST API has no forms. This type is what `curl -d` says of any body.
            String type = request.getHeader("Content-Type");
            if (request.path().startsWith("/api/")
                    && (type == null || type.startsWith(MediaType.APPLICATION_FORM_URLENCODED))) {
                request.headers().set("Content-Type", MediaType.APPLICATION_JSON);
            }
            context.next();
        });
    }
}
