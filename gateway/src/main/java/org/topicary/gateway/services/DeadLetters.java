package org.topicary.gateway.services;

import static java.util.Comparator.comparing;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.status.DeadLetter;

/** The dead letters of all services. Each service checks the token itself. */
@Singleton
public final class DeadLetters {
    private static final int MAX_LISTED = 1000;

    private final Services services;

    DeadLetters(Services services) {
        this.services = services;
    }

    /** The oldest first, of one service or of all. */
    public Uni<List<DeadLetter>> list(@Nullable String service, String first, @Nullable String authorization) {
        int limit = QueryParameters.between("first", first, 1, MAX_LISTED);
        Stream<Service> asked = service == null
                ? Stream.of(Service.values())
                : Stream.of(QueryParameters.oneOf("service", service.replace("-service", ""), Service.class));
        return Uni.join()
                .all(asked.map(each -> each.call(services.client(each).deadLetters(limit, authorization)))
                        .toList())
                .andFailFast()
                .map(lists -> lists.stream()
                        .flatMap(List::stream)
                        .sorted(comparing(DeadLetter::setAsideAt))
                        .limit(limit)
                        .toList());
    }

    public Uni<DeadLetter> replay(String id, @Nullable String authorization) {
        return atOwner(id, client -> client.replayDeadLetter(id, authorization));
    }

    public Uni<DeadLetter> discard(String id, @Nullable String authorization) {
        return atOwner(id, client -> client.discardDeadLetter(id, authorization));
    }

    private Uni<DeadLetter> atOwner(String id, Function<Services.Client, Uni<DeadLetter>> request) {
        Service owner = Service.ownerOfJob(id).orElseThrow(() -> DeadLetter.missing(id));
        return owner.call(request.apply(services.client(owner)));
    }
}
