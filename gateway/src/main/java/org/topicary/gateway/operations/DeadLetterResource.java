package org.topicary.gateway.operations;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.api.gateway.AllDeadLettersRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.status.DeadLetter;
import org.topicary.gateway.services.DeadLetters;

@RolesAllowed(Roles.ADMIN)
class DeadLetterResource implements AllDeadLettersRoutes {
    private final DeadLetters letters;

    DeadLetterResource(DeadLetters letters) {
        this.letters = letters;
    }

    @Override
    public Uni<List<DeadLetter>> deadLetters(@Nullable String service, int first) {
        return letters.list(service, first);
    }

    @Override
    public Uni<DeadLetter> replayDeadLetter(String id) {
        return letters.replay(id);
    }

    @Override
    public Uni<DeadLetter> discardDeadLetter(String id) {
        return letters.discard(id);
    }
}
