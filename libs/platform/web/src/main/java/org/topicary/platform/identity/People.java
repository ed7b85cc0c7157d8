package org.topicary.platform.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.identity.SecurityIdentity;
import java.security.Principal;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.user.Person;

/** Tells who is behind a token, without ever taking their e-mail address from it. */
public final class People {
    private static final int MAX_NAME = 100;

    private People() {}

    public static Person of(SecurityIdentity caller) {
        Principal principal = caller.getPrincipal();
        String id = idOf(principal.getName());
        Stream<@Nullable Object> names = principal instanceof JsonWebToken token
                ? Stream.of("name", "preferred_username", "sub").map(token::getClaim)
                : Stream.of(principal.getName());
        String name = names.filter(String.class::isInstance)
                .map(claim -> String.valueOf(claim).replaceAll("\\p{C}", "").strip())
                .filter(claim -> !claim.isEmpty() && claim.length() <= MAX_NAME && !claim.contains("@"))
                .findFirst()
                .orElse("user " + id.substring(0, 6));
        return new Person(id, name);
    }

    public static String idOf(String principal) {
        return UUID.nameUUIDFromBytes(principal.getBytes(UTF_8)).toString();
    }
}
