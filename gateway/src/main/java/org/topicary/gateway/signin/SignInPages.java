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
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.Sessions;
import org.topicary.oidc.CodeFlow;

@Path("/")
@Produces(MediaType.TEXT_HTML)
class SignInPages {
    private static final Href HOME = new Href("/");

    private final Sessions sessions;
    private final ProviderSignIn provider;

    @CheckedTemplate(basePath = "signin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance local(PageRequest visit);
    }

    SignInPages(Sessions sessions, ProviderSignIn provider) {
        this.provider = provider;
        this.sessions = sessions;
    }

    @GET
    @Path("sign-in")
    public Response signIn(@Context PageRequest visit, RoutingContext request) {
        return (provider.isSetUp() ? Response.seeOther(provider.begin(request)) : Response.ok(Templates.local(visit)))
                .build();
    }

    @GET
    @Path("sign-in/callback")
    public RestResponse<Void> backFromProvider(RoutingContext request) {
        return provider.finish(request).redirect();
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
        return sessions.begin(request, new CodeFlow.Tokens(QueryParameters.required("token", token), null))
                .replaceWith(HOME::redirect);
    }

    @POST
    @Path("sign-out")
    public RestResponse<Void> signOut(RoutingContext request) {
        sessions.end(request);
        return HOME.redirect();
    }
}
