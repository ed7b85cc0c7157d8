package org.topicary.ontology.backup;

import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.topicary.contracts.Json;

/** Writes a backup. The services are asked within a moment of each other, and then read one by one. */
@Singleton
class Backup {
    private final ServiceBackupClients parts;

    Backup(ServiceBackupClients parts) {
        this.parts = parts;
    }

    void write(OutputStream out, String authorization) throws IOException {
        var archives = new LinkedHashMap<String, InputStream>();
        try {
            parts.all().forEach(part -> archives.put(part.service(), part.archive(authorization)));
            var backup = new ZipOutputStream(new BufferedOutputStream(out, 65_536));
            backup.setLevel(Deflater.NO_COMPRESSION);
            backup.putNextEntry(new ZipEntry(Manifest.ENTRY));
            backup.write(Json.MAPPER.writeValueAsBytes(new Manifest(Manifest.FORMAT, Instant.now(), parts.names())));
            for (var archive : archives.entrySet()) {
                backup.putNextEntry(new ZipEntry(Manifest.entryOf(archive.getKey())));
                archive.getValue().transferTo(backup);
            }
            backup.finish();
            backup.flush();
        } finally {
            for (InputStream archive : archives.values()) {
                archive.close();
            }
        }
    }
}
