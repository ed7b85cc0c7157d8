package org.topicary.platform.identity;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import jakarta.json.JsonString;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.user.Owners;

/**
 * Whose things a caller may use, and to whom what they create will belong.
 *
 * @param user their principal. It is empty for somebody who has not signed in
 * @param team the one that they work for in this request
 */
public record Account(
        String user, List<String> teams, @Nullable String team, boolean admin) {
    public static final Account ANONYMOUS = new Account("", List.of(), null, false);

    static final String TEAMS = "topicary.teams";

    /** Without a choice, the member of one team works for that, and the member of several for themselves. */
    public static Account of(SecurityIdentity caller) {
        if (caller.isAnonymous()) {
            return ANONYMOUS;
        }
        List<String> teams = teams(caller);
        String chosen = requireNonNullElse(
                caller.getAttribute(Owners.TEAM_HEADER), teams.size() == 1 ? teams.get(0) : Owners.NO_TEAM);
        return new Account(
                caller.getPrincipal().getName(),
                teams,
                chosen.equals(Owners.NO_TEAM) ? null : chosen,
                caller.hasRole(Roles.ADMIN));
    }

    /** For work that is done in an owner's name, with no token at hand. */
    public static Account ofOwner(String owner) {
        String team = Owners.team(owner);
        return new Account(owner, Stream.ofNullable(team).toList(), team, false);
    }

    /** The same caller, working for one of their teams or, with {@link Owners#NO_TEAM}, alone. An admin may name any. */
    public static SecurityIdentity workingFor(SecurityIdentity caller, String team) {
        if (!team.equals(Owners.NO_TEAM)) {
            of(caller).requireMemberOf(team);
        } else if (ApiKeys.of(caller).map(key -> Owners.team(key.owner())).isPresent()) {
            throw ProblemCode.FORBIDDEN.because("A team's key works for that team alone.");
        }
        return QuarkusSecurityIdentity.builder(caller)
                .addAttribute(Owners.TEAM_HEADER, team)
                .build();
    }

    /** The owner of what they create. */
    public String owner() {
        return team == null ? user : Owners.ofTeam(team);
    }

    /** Themselves and their teams. It is never empty, and so fits SQL's {@code in}. */
    public List<String> owners() {
        return Stream.concat(Stream.of(owner(), user), teams.stream().map(Owners::ofTeam))
                .distinct()
                .toList();
    }

    public boolean owns(String owner) {
        return owners().contains(owner);
    }

    public boolean ownsOrAdministers(String owner) {
        return admin || owns(owner);
    }

    /** Gives the team as an owner. */
    public String requireMemberOf(String wanted) {
        if (wanted.isBlank()
                || wanted.equals(Owners.NO_TEAM)
                || wanted.length() > Texts.MAX_LABEL
                || wanted.chars().anyMatch(Character::isISOControl)) {
            throw ProblemCode.INVALID_INPUT.because("'" + wanted + "' cannot be a team's name.");
        } else if (!admin && !teams.contains(wanted)) {
            throw ProblemCode.FORBIDDEN.because("You are not in a team '" + wanted + "'. "
                    + (teams.isEmpty() ? "You are in none." : "Yours are: " + String.join(", ", teams) + "."));
        }
        return Owners.ofTeam(wanted);
    }

    /** The stack's own tokens have them in a claim. */
    private static List<String> teams(SecurityIdentity caller) {
        List<String> known = caller.getAttribute(TEAMS);
        if (known != null) {
            return known;
        }
        return caller.getPrincipal() instanceof JsonWebToken token
                        && token.<Object>getClaim("teams") instanceof Collection<?> claim
                ? claim.stream()
                        .map(team -> team instanceof JsonString text ? text.getString() : String.valueOf(team))
                        .toList()
                : List.of();
    }
}
