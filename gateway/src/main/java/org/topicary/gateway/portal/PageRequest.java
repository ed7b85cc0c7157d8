package org.topicary.gateway.portal;

import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.identity.People;

/**
 * One request for a page, and who made it. A resource gets it as a {@code @Context} parameter.
 *
 * @param fragment whether htmx asks for a part of a page
 */
public record PageRequest(SecurityIdentity identity, String path, boolean fragment) {
    public boolean signedIn() {
        return !identity.isAnonymous();
    }

    public PageRequest signedOut() {
        return new PageRequest(Sessions.NOBODY, path, fragment);
    }

    public String name() {
        return People.of(identity).name();
    }

    public boolean isUnder(String section) {
        return (path + "/").startsWith(section + "/");
    }

    public boolean may(String role) {
        return identity.hasRole(role)
                || identity.hasRole(Roles.ADMIN)
                || (role.equals(Roles.CONTRIBUTOR) && identity.hasRole(Roles.EDITOR));
    }

    /** The header with which to call a service on the visitor's behalf. The service checks the roles itself. */
    public @Nullable String authorization() {
        TokenCredential token = identity.getCredential(TokenCredential.class);
        return token == null ? null : "Bearer " + token.getToken();
    }

    public String asAnybody() {
        String authorization = authorization();
        if (authorization == null) {
            throw ProblemCode.UNAUTHENTICATED.because("This is for those who are signed in.");
        }
        return authorization;
    }

    /** The same header, for what needs a role. Its lack is told here in a page's words, and not in the API's. */
    public String as(String role) {
        String authorization = authorization();
        if (authorization == null) {
            throw ProblemCode.UNAUTHENTICATED.because("This needs the " + role + " role, and you are not signed in.");
        } else if (!may(role)) {
            throw ProblemCode.FORBIDDEN.because(
                    "This needs the " + role + " role. An administrator can give it to you.");
        }
        return authorization;
    }
}
