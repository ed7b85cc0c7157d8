package org.topicary.api.gateway;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.user.Me;
import org.topicary.contracts.user.SignIn;

@Path("/")
public interface IdentityRoutes {

    @GET
    @Path("api/v1/me")
    @Operation(summary = "Your name as others see it, and your roles")
    Uni<Me> whoAmI();

    @GET
    @Path("api/v1/sign-in")
    @Operation(summary = "The OpenID Connect provider to get a token from")
    Uni<SignIn> signIn();
}
