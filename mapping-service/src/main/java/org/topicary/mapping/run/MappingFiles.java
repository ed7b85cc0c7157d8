package org.topicary.mapping.run;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.mapping.MappingFile;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.formats.Unpacker;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.database.Database;

/** Uploads that runs refer to. One is kept while it is that of a mapping's last run, and otherwise for a day. */
@Singleton
class MappingFiles {
    private final Database database;
    private final Blobs blobs;

    MappingFiles(Database database, Blobs blobs) {
        this.database = database;
        this.blobs = blobs;
    }

    MappingFile add(String name, InputStream content) {
        UUID id = blobs.write(content);
        database.await(session -> session.persist(new MappingFileRow(id, name)));
        return new MappingFile(id.toString(), name);
    }

    MappingFile find(String id) {
        return database.list(String.class, "select name from MappingFileRow where cast(id as String) = ?1", id).stream()
                .findFirst()
                .map(name -> new MappingFile(id, name))
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because("There is no file '" + id
                        + "'. Upload it to /api/v1/mapping-files, which keeps it for a day."));
    }

    void read(String id, Unpacker unpacker, Unpacker.Visitor reader) {
        unpacker.forEachFile(find(id).name(), blobs.read(UUID.fromString(id)), reader);
    }

    static Uni<Integer> keepThoseInUse(Mutiny.Session session) {
        return Database.update(
                session,
                "update blob set kept = exists (select from mapping where strpos(last_run, cast(blob.id as text)) > 0) where id in (select id from mapping_file)");
    }
}
