package org.topicary.gateway.signin;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.HashMap;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PortalClient;
import org.topicary.gateway.portal.PrivateCookie;
import org.topicary.gateway.portal.Sessions;
import org.topicary.oidc.CodeFlow;
import org.topicary.platform.request.PublicOrigin;
import org.topicary.scheme.Iris;

/** Signing in by OpenID Connect. While the browser is with the provider, a cookie holds the attempt. Both steps block. */
@Singleton
class ProviderSignIn {
    private static final PrivateCookie ATTEMPT = new PrivateCookie("topicary-sign-in");

    private final PortalClient client;
    private final Sessions sessions;

    ProviderSignIn(PortalClient client, Sessions sessions) {
        this.client = client;
        this.sessions = sessions;
    }

    boolean isSetUp() {
        return client.isSetUp();
    }

    /** Gives the provider's page. */
    URI begin(RoutingContext request) {
        var attempt = CodeFlow.Attempt.fresh();
        ATTEMPT.set(request, String.join(":", attempt.state(), attempt.verifier(), Iris.encode(pageBefore(request))));
        return client.flow().begin(attempt, callback(request));
    }

    /** Gives the page from which the visitor set out. */
    Href finish(RoutingContext request) {
        String[] kept = ATTEMPT.get(request)
                .map(cookie -> cookie.split(":", -1))
                .filter(parts -> parts.length == 3)
                .orElseThrow(() -> ProblemCode.UNAUTHENTICATED.because(
                        "This browser has begun no sign-in, or has finished it already."));
        ATTEMPT.clear(request);
        var answer = new HashMap<String, String>();
        request.queryParams().forEach(answer::put);
        CodeFlow.Tokens tokens =
                client.flow().finish(new CodeFlow.Attempt(kept[0], kept[1]), callback(request), answer);
        sessions.begin(request, tokens).await().indefinitely();
        return new Href(PublicOrigin.asAddressed(request.request()) + "/" + Iris.decode(kept[2]));
    }

    private static String callback(RoutingContext request) {
        return PublicOrigin.asAddressed(request.request()) + "/sign-in/callback";
    }

    /** What follows the portal's own address and its slash, so that the way back can lead nowhere else. */
    private static String pageBefore(RoutingContext request) {
        String portal = PublicOrigin.asAddressed(request.request()) + "/";
        String referrer = String.valueOf(request.request().getHeader("Referer"));
        return referrer.startsWith(portal) && !referrer.startsWith(portal + "sign-in")
                ? referrer.substring(portal.length())
                : "";
    }
}
