package org.topicary.mapping.link;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.mapping.MappingRevision;
import org.topicary.platform.backup.Restored;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Outbox;

/** Prompts the followers of mappings after a restore, which would otherwise find them when they next ask. */
@Singleton
class RestoredMappings {
    private final Database database;
    private final Outbox outbox;
    private final Mappings mappings;

    RestoredMappings(Database database, Outbox outbox, Mappings mappings) {
        this.database = database;
        this.outbox = outbox;
        this.mappings = mappings;
    }

    void announce(@Observes Restored event) {
        List<MappingRevision> current = mappings.revisions();
        database.await(session -> Database.each(
                current,
                each -> outbox.add(session, EventType.MAPPING_REVIEWED, each.source() + "/" + each.target(), each)));
    }
}
