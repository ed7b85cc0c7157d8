package org.topicary.platform.access;

import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.topicary.contracts.scheme.SchemePolicy;
import org.topicary.platform.identity.AccessSource;
import org.topicary.platform.identity.Account;
import org.topicary.platform.remote.RecentAnswer;

/** This replica's copy of the schemes' policies. It is renewed before a release is served, and is else a second old at most. */
@Singleton
public final class SchemePolicies {
    private final RecentAnswer<Map<String, SchemePolicy>> policies;

    SchemePolicies(AccessSource source) {
        policies = new RecentAnswer<>(() ->
                source.policies().map(all -> all.stream().collect(toMap(SchemePolicy::scheme, policy -> policy))));
    }

    /** While there have never been any policies, only a question about a scheme fails. */
    public Uni<Visibility> visibleTo(Account account) {
        return policies.get().onFailure().recoverWithNull().map(known -> new Visibility(known, account));
    }

    /** Likewise, but a scheme that is not known may just have been loaded, and is asked for. */
    Uni<Visibility> visibleTo(Account account, List<String> named) {
        return visibleTo(account)
                .chain(visibility -> named.stream().allMatch(visibility::knows)
                        ? Uni.createFrom().item(visibility)
                        : refresh().onFailure().recoverWithNull().replaceWith(() -> lastKnown(account)));
    }

    /** Without a call. */
    public Visibility lastKnown(Account account) {
        return new Visibility(policies.last().orElse(null), account);
    }

    public Uni<Map<String, SchemePolicy>> refresh() {
        return policies.refresh();
    }

    /** By what is last known. */
    boolean hasPrivateScheme(String owner) {
        return policies.last().orElse(Map.of()).values().stream().anyMatch(policy -> owner.equals(policy.privateTo()));
    }
}
