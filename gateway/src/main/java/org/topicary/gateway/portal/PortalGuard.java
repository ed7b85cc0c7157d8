package org.topicary.gateway.portal;

import io.quarkus.arc.Unremovable;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.language.RequestLanguage;
import org.topicary.platform.limit.BodyLimit;
import org.topicary.platform.remote.CallerHeaders;
import org.topicary.platform.request.PublicOrigin;

/**
 * Stands before every page: it reads the session, refuses forms from other sites, and sets the headers that bind the
 * browser. A cookie means nothing to the APIs, but for a few downloads and for the queries of the portal's explorers.
 */
@Singleton
public final class PortalGuard {
    /** Before anything that can refuse a request, so that the refusal is a page too. */
    private static final int ORDER = BodyLimit.ORDER - 1;

    /** By this header a script asks for a refusal as a notice. */
    private static final String NOTICE = "Topicary-Notice";

    /** By this header an explorer asks that its query be the signed-in visitor's. */
    private static final String SESSION = "Topicary-Session";

    private static final String PAGES =
            "(?!/(api|graphql|sparql|annif|reconcile|\\.well-known|q|assets|webjars)(/|$)).*";
    /** The API's files that pages link to, which may be of a private scheme. Reading them changes nothing. */
    private static final String DOWNLOADS = "/api/v1/(schemes/[^/]+/(export|review-sheet)|mappings/[^/]+/[^/]+/export)";

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "private, no-cache");

    private final Sessions sessions;

    PortalGuard(Sessions sessions) {
        this.sessions = sessions;
    }

    public static PageRequest visitOf(RoutingContext request) {
        return request.get(PageRequest.class.getName());
    }

    @jakarta.enterprise.inject.Produces
    @Unremovable
    static PageRequest currentVisit(CurrentVertxRequest request) {
        return visitOf(request.getCurrent());
    }

    void install(@Observes Router router) {
        router.postWithRegex("/(sparql|graphql)")
                .order(-SecurityHandlerPriorities.AUTHENTICATION - 1)
                .handler(this::lendSession);
        router.getWithRegex(DOWNLOADS)
                .order(ORDER)
                .handler(request -> sessions.identify(request)
                        .subscribe()
                        .with(
                                identity -> {
                                    CallerHeaders.useSession(request, identity);
                                    request.next();
                                },
                                request::fail));
        router.routeWithRegex(PAGES)
                .order(ORDER)
                .handler(request -> sessions.identify(request)
                        .subscribe()
                        .with(identity -> admit(request, identity), request::fail));
    }

    /** The session becomes a bearer token before that is read, so the API treats the query as any other of this caller's. */
    private void lendSession(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (!request.headers().contains(SESSION) || request.headers().contains("Authorization")) {
            context.next();
        } else if (!isFromOurPage(request)) {
            context.fail(ProblemCode.FORBIDDEN.because(
                    "Only a page of this portal may use its session. Programs send a bearer token."));
        } else {
            sessions.identify(context)
                    .invoke(visitor -> {
                        if (visitor.isAnonymous()) {
                            throw ProblemCode.UNAUTHENTICATED.because("Your session has ended. Sign in again.");
                        }
                        CallerHeaders.credentials(visitor).forEach(request.headers()::set);
                    })
                    .subscribe()
                    .with(visitor -> context.next(), context::fail);
        }
    }

    private static void admit(RoutingContext context, SecurityIdentity identity) {
        HttpServerRequest request = context.request();
        var visit = new PageRequest(
                identity,
                context.normalizedPath(),
                request.headers().contains("HX-Request"),
                LanguageChoice.take(context));
        context.put(PageRequest.class.getName(), visit);
        CallerHeaders.useSession(context, identity);
        context.addHeadersEndHandler(sending -> bind(context.response().headers(), visit));
        if (request.headers().contains(NOTICE)) {
            context.addHeadersEndHandler(sending -> leaveRedirectToScript(context.response()));
        }
        boolean asNotice = visit.fragment() || request.headers().contains(NOTICE);
        if (asNotice || String.valueOf(request.getHeader("Accept")).contains(MediaType.TEXT_HTML)) {
            new ErrorPage(visit, asNotice).attachTo(context);
        }
        if (request.method().equals(HttpMethod.GET)
                || request.method().equals(HttpMethod.HEAD)
                || isFromOurPage(request)) {
            context.next();
        } else {
            context.fail(ProblemCode.FORBIDDEN.because(
                    "This form was not sent from a page of this portal. Programs use /api/v1."));
        }
    }

    /** A script's fetch would follow a redirect, and so get a page that the browser then has to ask for again. */
    private static void leaveRedirectToScript(HttpServerResponse response) {
        if (response.getStatusCode() == 303) {
            response.setStatusCode(204);
        }
    }

    /** Linked data shares its addresses with pages, and stays cacheable for those who are not signed in. */
    private static void bind(MultiMap headers, PageRequest visit) {
        if (String.valueOf(headers.get("Content-Type")).startsWith(MediaType.TEXT_HTML)) {
            HEADERS.forEach(headers::set);
            headers.add("Vary", "HX-Request");
            headers.add("Vary", RequestLanguage.HEADER);
        } else if (visit.signedIn()) {
            headers.set("Cache-Control", "private, no-cache");
        }
    }

    /** No page can forge these headers. Browsers send the first only over HTTPS and to loopback addresses. */
    private static boolean isFromOurPage(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        return site != null
                ? site.equals("same-origin")
                : PublicOrigin.asAddressed(request).equals(request.getHeader("Origin"));
    }
}
