package org.topicary.platform.database;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.UUID;
import org.apache.commons.io.function.Uncheck;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.platform.work.PeriodicTask;

/**
 * Byte streams of any length in the database, where every replica can read them. Reading and writing block.
 *
 * <p>A blob is written in many transactions, and counts only once the transaction that refers to it has called
 * {@link #keep}. One that a crash left behind is swept away after a day.
 */
@Singleton
public final class Blobs {
    private static final int CHUNK_BYTES = 1024 * 1024;

    private final Database database;
    private final PeriodicTask sweeper = new PeriodicTask("blob-sweeper", Duration.ofHours(1), this::sweep);

    Blobs(Database database) {
        this.database = database;
    }

    public UUID write(InputStream content) {
        var blob = new BlobRow();
        database.await(session -> session.persist(blob));
        UUID id = blob.id;
        for (int position = 0; ; position++) {
            byte[] bytes = Uncheck.get(() -> content.readNBytes(CHUNK_BYTES));
            if (bytes.length == 0) {
                return id;
            }
            Object[] row = {id, position, bytes};
            database.await(session -> Database.update(session, "insert into blob_chunk values (?1, ?2, ?3)", row));
        }
    }

    public InputStream read(UUID id) {
        return new InputStream() {
            private InputStream chunk = nullInputStream();
            private int next;

            @Override
            public int read() throws IOException {
                return current().read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return current().read(into, offset, length);
            }

            private InputStream current() throws IOException {
                if (chunk.available() == 0) {
                    chunk = new ByteArrayInputStream(chunk(id, next++));
                }
                return chunk;
            }
        };
    }

    public static Uni<Integer> keep(Mutiny.Session session, UUID id) {
        return Database.mutate(session, "update BlobRow set kept = true where id = ?1", id);
    }

    public static Uni<Integer> delete(Mutiny.Session session, UUID id) {
        return Database.mutate(session, "delete from BlobRow where id = ?1", id);
    }

    void start(@Observes StartupEvent event) {
        sweeper.start();
    }

    void stop(@Observes ShutdownEvent event) {
        sweeper.close();
    }

    private byte[] chunk(UUID id, int position) {
        return database.first(
                        byte[].class, "select bytes from blob_chunk where blob = ?1 and position = ?2", id, position)
                .orElse(new byte[0]);
    }

    private void sweep() {
        database.await(session ->
                Database.mutate(session, "delete from BlobRow where not kept and createdAt < instant - 1 day"));
    }
}
