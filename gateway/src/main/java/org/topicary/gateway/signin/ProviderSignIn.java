package org.topicary.gateway.signin;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.Consumer;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PortalClient;
import org.topicary.gateway.portal.PrivateCookie;
import org.topicary.gateway.portal.Sessions;
import org.topicary.oidc.CodeFlow;
import org.topicary.platform.request.PublicOrigin;
import org.topicary.scheme.Iris;

/** Signing in and out by OpenID Connect. While the browser is with the provider, a cookie holds the attempt. Its methods block. */
@Singleton
class ProviderSignIn {
    private static final PrivateCookie ATTEMPT = new PrivateCookie("topicary-sign-in");
    /** Only signing out needs it, so no other request carries it. */
    private static final PrivateCookie ID_TOKEN = new PrivateCookie("topicary-id", "/sign-out");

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
        Optional.ofNullable(tokens.id())
                .filter(token -> token.length() <= Sessions.LONGEST_TOKEN)
                .ifPresent(token -> ID_TOKEN.set(request, token));
        return new Href(PublicOrigin.asAddressed(request.request()) + "/" + Iris.decode(kept[2]));
    }

    /** Revokes the refresh token, and gives the provider's page that ends its own session. What fails is warned of. */
    Optional<URI> end(RoutingContext request, Optional<String> refreshToken, Consumer<String> warnings) {
        Optional<String> idToken = ID_TOKEN.get(request);
        ID_TOKEN.clear(request);
        try {
            CodeFlow flow = client.flow();
            boolean revoked = refreshToken.map(flow::revoke).orElse(true);
            Optional<URI> logout = flow.endSession(idToken, callback(request));
            if (logout.isEmpty()) {
                warnings.accept("Your identity provider lets no other site sign you out"
                        + (revoked ? "" : " or revoke its tokens") + ". Sign out there too.");
            }
            return logout;
        } catch (ProblemException outage) {
            warnings.accept("Your identity provider is not answering, so you are still signed in there.");
            return Optional.empty();
        }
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
