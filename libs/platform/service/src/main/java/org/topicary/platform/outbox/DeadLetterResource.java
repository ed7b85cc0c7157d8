package org.topicary.platform.outbox;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import org.topicary.api.common.DeadLetterRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.status.DeadLetter;

@RolesAllowed(Roles.ADMIN)
class DeadLetterResource implements DeadLetterRoutes {
    private final DeadLetterStore letters;

    DeadLetterResource(DeadLetterStore letters) {
        this.letters = letters;
    }

    @Override
    public Uni<List<DeadLetter>> list(int first) {
        return letters.list(first);
    }

    @Override
    public Uni<DeadLetter> replay(String id) {
        return letters.replay(id);
    }

    @Override
    public Uni<DeadLetter> discard(String id) {
        return letters.discard(id);
    }
}
