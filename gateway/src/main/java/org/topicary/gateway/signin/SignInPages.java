package org.topicary.gateway.signin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.Sessions;
import org.topicary.oidc.CodeFlow;
import org.topicary.platform.identity.People;

@Path("/")
@Produces(MediaType.TEXT_HTML)
class SignInPages {
    private static final Href HOME = new Href("/");

    private final Sessions sessions;
    private final ProviderSignIn provider;
    private final RevokedTokens revoked;

    @CheckedTemplate(basePath = "signin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance local(PageRequest visit);

        static native TemplateInstance signedOut(PageRequest visit, List<String> warnings, @Nullable URI provider);
    }

    SignInPages(Sessions sessions, ProviderSignIn provider, RevokedTokens revoked) {
        this.revoked = revoked;
        this.provider = provider;
        this.sessions = sessions;
    }

    @GET
    @Path("sign-in")
    public Response signIn(@Context PageRequest visit, RoutingContext request) {
        return (provider.isSetUp() ? Response.seeOther(provider.begin(request)) : Response.ok(Templates.local(visit)))
                .build();
    }

    /** A sign-out ends here too, with neither a code nor an error, since the provider knows this address already. */
    @GET
    @Path("sign-in/callback")
    public RestResponse<Void> backFromProvider(RoutingContext request) {
        boolean answered =
                request.queryParams().contains("code") || request.queryParams().contains("error");
        return (answered ? provider.finish(request) : HOME).redirect();
    }

    /** The link that {@code topicary portal} prints. Followed from another site, it could plant somebody else's session. */
    @GET
    @Path("sign-in/link")
    public Uni<RestResponse<Void>> byLink(
            @RestQuery @Nullable String token,
            @HeaderParam("Sec-Fetch-Site") @Nullable String site,
            RoutingContext request) {
        if (site != null && !site.equals("none")) {
            throw ProblemCode.FORBIDDEN.because(
                    "A sign-in link cannot be followed from a web page. Paste it into the address bar.");
        }
        return sessions.begin(request, new CodeFlow.Tokens(QueryParameters.required("token", token), null, null))
                .replaceWith(HOME::redirect);
    }

    /** The way to the provider leads over a page, as the Content-Security-Policy lets no form redirect to another site. */
    @POST
    @Path("sign-out")
    public Response signOut(@Context PageRequest visit, RoutingContext request) {
        Optional<String> refreshToken = sessions.end(request);
        var warnings = new ArrayList<String>();
        if (visit.identity().getPrincipal() instanceof JsonWebToken token && !revoked.revoke(token)) {
            warnings.add(
                    "Your token could not be revoked, as ontology-service is not answering. A copy of it may work until it expires.");
        }
        Optional<URI> logout = refreshToken.isPresent() || People.isFromProvider(visit.identity())
                ? provider.end(request, refreshToken, warnings::add)
                : Optional.empty();
        if (logout.isEmpty() && warnings.isEmpty()) {
            return HOME.redirect().toResponse();
        }
        return Response.ok(Templates.signedOut(visit.signedOut(), warnings, logout.orElse(null)))
                .header(
                        "Refresh",
                        logout.filter(page -> warnings.isEmpty())
                                .map(page -> "0; url=" + page)
                                .orElse(null))
                .build();
    }
}
