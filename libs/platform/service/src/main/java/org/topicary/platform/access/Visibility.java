package org.topicary.platform.access;

import static java.util.stream.Collectors.toSet;

import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.scheme.SchemePolicy;
import org.topicary.platform.identity.Account;
import org.topicary.platform.language.RequestLanguage;

/** The schemes that one caller may see and edit. To the caller, a hidden scheme is one that does not exist. */
public final class Visibility {
    private static final String OF_REQUEST = Visibility.class.getName();

    /** That of background work, and of Topicary's own calls. */
    public static final Visibility UNRESTRICTED = new Visibility(Map.of(), new Account("", List.of(), null, true));

    private final @Nullable Map<String, SchemePolicy> policies;
    private final Account account;

    Visibility(@Nullable Map<String, SchemePolicy> policies, Account account) {
        this.policies = policies;
        this.account = account;
    }

    /** That of the request that is being answered. Take it before work moves to another thread, which has none. */
    public static Visibility current() {
        return RequestLanguage.currentRequest()
                .map(request -> request.get(OF_REQUEST, UNRESTRICTED))
                .orElse(UNRESTRICTED);
    }

    /** The one rule for seeing. */
    public static boolean sees(Account account, SchemePolicy policy) {
        return !policy.deleted() && (policy.privateTo() == null || account.ownsOrAdministers(policy.privateTo()));
    }

    /** The one rule for editing, for a caller who has the editor role. */
    public static boolean edits(Account account, SchemePolicy policy) {
        return sees(account, policy)
                && (account.admin()
                        || policy.editors().isEmpty()
                        || policy.editors().stream().anyMatch(account::owns));
    }

    /** A scheme whose policy has not arrived is not seen. */
    @SuppressWarnings("ReferenceEquality")
    public boolean sees(String scheme) {
        return this == UNRESTRICTED
                || policy(scheme).filter(policy -> sees(account, policy)).isPresent();
    }

    /** Whether it exists, but not for this caller. */
    public boolean isHidden(String scheme) {
        return policy(scheme).filter(policy -> !sees(account, policy)).isPresent();
    }

    /** With an empty id, so that it fits SQL's {@code not in}. */
    public Set<String> hidden() {
        return Stream.concat(Stream.of(""), known().keySet().stream().filter(this::isHidden))
                .collect(toSet());
    }

    public Optional<String> privateTo(String scheme) {
        return policy(scheme).map(SchemePolicy::privateTo);
    }

    public Optional<String> base(String scheme) {
        return policy(scheme).map(SchemePolicy::base);
    }

    public void requireNotHidden(String scheme) {
        if (isHidden(scheme)) {
            throw noSuchScheme(scheme);
        }
    }

    /** For a caller who has the editor role. */
    public void requireEditorOf(String scheme) {
        requireNotHidden(scheme);
        policy(scheme).ifPresent(policy -> requireEditor(account, policy));
    }

    public static void requireEditor(Account account, SchemePolicy policy) {
        if (!edits(account, policy)) {
            throw ProblemCode.FORBIDDEN.because("The scheme '" + policy.scheme()
                    + "' has editors of its own, and you are not one of them. One of them or an admin can add you.");
        }
    }

    public ProblemException noSuchScheme(String scheme) {
        return noSuchScheme(
                scheme, known().keySet().stream().filter(this::sees).sorted().toList());
    }

    public static ProblemException noSuchScheme(String scheme, List<String> others) {
        return ProblemCode.NOT_FOUND.because("There is no scheme '" + scheme + "'. "
                + (others.isEmpty() ? "None has been loaded." : "The schemes are: " + String.join(", ", others) + "."));
    }

    public static ProblemException idTaken(SchemePolicy policy) {
        return ProblemCode.CONFLICT.because("The id '" + policy.scheme() + "' is taken"
                + (policy.deleted() ? " until every service has dropped the scheme that had it." : ".")
                + " Choose another.");
    }

    void attachTo(RoutingContext request) {
        request.put(OF_REQUEST, this);
    }

    boolean knows(String scheme) {
        return policies == null || policies.containsKey(scheme);
    }

    Optional<SchemePolicy> policy(String scheme) {
        return Optional.ofNullable(known().get(scheme));
    }

    private Map<String, SchemePolicy> known() {
        if (policies == null) {
            throw ProblemCode.UNAVAILABLE.because(
                    "ontology-service has not yet said who may see which scheme. Try again in a moment.");
        }
        return policies;
    }
}
