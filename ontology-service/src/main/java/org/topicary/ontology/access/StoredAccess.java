package org.topicary.ontology.access;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.topicary.contracts.scheme.SchemePolicy;
import org.topicary.contracts.user.ApiKey;
import org.topicary.platform.database.Database;
import org.topicary.platform.identity.AccessSource;

/** Keys and policies, from the database. */
@Singleton
class StoredAccess implements AccessSource {
    private static final Duration LAST_USE_PRECISION = Duration.ofMinutes(1);

    private final Database database;

    StoredAccess(Database database) {
        this.database = database;
    }

    @Override
    public Uni<List<ApiKey>> keyWithHash(String hash) {
        return database.transaction(
                session -> Database.list(session, ApiKeyRow.class, "from ApiKeyRow where hash = ?1", hash)
                        .map(rows -> rows.stream().map(StoredAccess::noteUse).toList()));
    }

    @Override
    public Uni<List<SchemePolicy>> policies() {
        return database.transaction(session -> Database.rows(session, SchemePolicy.class, """
                select scheme, private_to, coalesce(editors, '[]') as editors, coalesce(deleted, false) as deleted, base
                from (select distinct scheme from release) released full join scheme_settings using (scheme)"""));
    }

    Uni<Boolean> spendQuota(UUID key) {
        return database.transaction(session -> session.find(ApiKeyRow.class, key, LockModeType.PESSIMISTIC_WRITE)
                .map(row -> row != null && row.spend()));
    }

    private static ApiKey noteUse(ApiKeyRow row) {
        Instant now = Instant.now();
        if (row.toKey().valid()
                && (row.lastUsedAt == null
                        || row.lastUsedAt.plus(LAST_USE_PRECISION).isBefore(now))) {
            row.lastUsedAt = now;
        }
        return row.toKey();
    }
}
