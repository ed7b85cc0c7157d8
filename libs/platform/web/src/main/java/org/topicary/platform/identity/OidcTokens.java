package org.topicary.platform.identity;

import io.quarkus.runtime.Startup;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.jwt.auth.principal.DefaultJWTCallerPrincipal;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import org.jose4j.jwk.HttpsJwks;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.HttpsJwksVerificationKeyResolver;
import org.jspecify.annotations.Nullable;
import org.topicary.oidc.Provider;
import org.topicary.platform.remote.Remote;

/**
 * Verifies the tokens that name the OpenID Connect provider as their issuer, and leaves all others to the stack's own
 * keys. The provider is first called when such a token comes, so an outage of it keeps no service from starting.
 */
@Singleton
@Startup
class OidcTokens implements IdentityProvider<TokenAuthenticationRequest> {
    private static final int CLOCK_SKEW_SECONDS = 5;

    /** A token with an unknown key makes the keys be fetched again, but no more often than this. */
    private static final Duration KEYS_FRESH = Duration.ofSeconds(10);

    private static final JwtConsumer UNVERIFIED = new JwtConsumerBuilder()
            .setSkipAllValidators()
            .setDisableRequireSignature()
            .setSkipSignatureVerification()
            .build();

    private final OidcSettings settings;
    private final RoleMapping roles;
    private volatile @Nullable JwtConsumer verifier;

    OidcTokens(OidcSettings settings) {
        this.settings = settings;
        this.roles = new RoleMapping(settings);
    }

    @Override
    public Class<TokenAuthenticationRequest> getRequestType() {
        return TokenAuthenticationRequest.class;
    }

    @Override
    public int priority() {
        return IdentityProvider.super.priority() + 1;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            TokenAuthenticationRequest request, AuthenticationRequestContext context) {
        return settings.issuer()
                .filter(issuer -> names(request.getToken(), issuer))
                .map(issuer -> context.runBlocking(() -> verify(request.getToken(), issuer)))
                .orElseGet(() -> Uni.createFrom().nullItem());
    }

    private static boolean names(TokenCredential token, String issuer) {
        try {
            return issuer.equals(UNVERIFIED.processToClaims(token.getToken()).getClaimValue("iss"));
        } catch (InvalidJwtException malformed) {
            return false;
        }
    }

    private SecurityIdentity verify(TokenCredential token, String issuer) {
        try {
            JwtClaims claims = verifier(issuer).processToClaims(token.getToken());
            Set<String> granted = roles.of(claims.getClaimsMap());
            // This claim names the principal, and so the owner of what is stored. People can change their user names.
            claims.setClaim("upn", "oidc:" + claims.getClaimValueAsString("sub"));
            return QuarkusSecurityIdentity.builder()
                    .setPrincipal(new DefaultJWTCallerPrincipal(token.getToken(), "JWT", claims))
                    .addCredential(token)
                    .addRoles(granted)
                    .build();
        } catch (InvalidJwtException invalid) {
            if (invalid.getCause() != null && invalid.getCause().getCause() instanceof IOException outage) {
                throw Remote.unavailable("The identity provider", outage);
            }
            throw new AuthenticationFailedException(invalid);
        }
    }

    private JwtConsumer verifier(String issuer) {
        JwtConsumer known = verifier;
        if (known == null) {
            var keys = new HttpsJwks(Provider.discover(issuer).keys().toString());
            keys.setRefreshReprieveThreshold(KEYS_FRESH.toMillis());
            keys.setRetainCacheOnErrorDuration(Duration.ofMinutes(1).toSeconds());
            known = new JwtConsumerBuilder()
                    .setVerificationKeyResolver(new HttpsJwksVerificationKeyResolver(keys))
                    .setExpectedIssuer(issuer)
                    .setExpectedAudience(settings.audience().orElse(settings.clientId()))
                    .setRequireSubject()
                    .setRequireExpirationTime()
                    .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
                    .build();
            verifier = known;
        }
        return known;
    }
}
