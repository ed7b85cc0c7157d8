package org.topicary.gateway.signin;

import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.Roles;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.user.Me;
import org.topicary.contracts.user.SignIn;
import org.topicary.platform.identity.OidcSettings;
import org.topicary.platform.identity.People;

@Path("/")
public class IdentityResource {
    private final CurrentIdentityAssociation identity;
    private final OidcSettings oidc;

    IdentityResource(CurrentIdentityAssociation identity, OidcSettings oidc) {
        this.identity = identity;
        this.oidc = oidc;
    }

    public static Me me(SecurityIdentity caller) {
        return new Me(
                People.of(caller).name(),
                Roles.ALL.stream().filter(caller::hasRole).toList());
    }

    @GET
    @Path("api/v1/me")
    @Authenticated
    @Operation(summary = "Your name as others see it, and your roles")
    public Uni<Me> whoAmI() {
        return identity.getDeferredIdentity().map(IdentityResource::me);
    }

    @GET
    @Path("api/v1/sign-in")
    @Operation(summary = "The OpenID Connect provider to get a token from")
    public SignIn signIn() {
        return oidc.signIn()
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                        "This stack has no identity provider. On a local one, `topicary token` prints a token."));
    }
}
