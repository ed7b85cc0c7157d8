package org.topicary.gateway.services;

import static java.util.Comparator.comparing;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.api.common.DeadLetterRoutes;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.status.DeadLetter;
import org.topicary.platform.remote.Clients;

/** The dead letters of all services. Each service checks the token itself. */
@Singleton
public final class DeadLetters {
    private static final int MAX_LISTED = 1000;

    /** The oldest first, of one service or of all. */
    public Uni<List<DeadLetter>> list(@Nullable String service, int first) {
        int limit = QueryParameters.between("first", String.valueOf(first), 1, MAX_LISTED);
        Stream<Service> asked = service == null
                ? Stream.of(Service.values())
                : Stream.of(QueryParameters.oneOf("service", service.replace("-service", ""), Service.class));
        return Uni.join()
                .all(asked.map(each -> of(each).list(limit)).toList())
                .andFailFast()
                .map(lists -> lists.stream()
                        .flatMap(List::stream)
                        .sorted(comparing(DeadLetter::setAsideAt))
                        .limit(limit)
                        .toList());
    }

    public Uni<DeadLetter> replay(String id) {
        return owner(id).replay(id);
    }

    public Uni<DeadLetter> discard(String id) {
        return owner(id).discard(id);
    }

    private static DeadLetterRoutes owner(String id) {
        return of(Service.ownerOfJob(id).orElseThrow(() -> DeadLetter.missing(id)));
    }

    private static DeadLetterRoutes of(Service service) {
        return Clients.onBehalf(DeadLetterRoutes.class, service.fullName());
    }
}
