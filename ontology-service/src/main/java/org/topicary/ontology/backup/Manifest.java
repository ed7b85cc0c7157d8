package org.topicary.ontology.backup;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.ProblemCode;

/**
 * The first entry of a backup, which is a zip file. The archive of each service follows, in this order.
 *
 * @param format raised only if a later release can no longer tell from the entries how to read them
 */
record Manifest(int format, Instant createdAt, List<String> services) {
    static final String ENTRY = "topicary-backup.json";
    static final int FORMAT = 1;

    private static final int MAX_BYTES = 65_536;

    static Manifest read(ZipInputStream backup) throws IOException {
        ZipEntry first = backup.getNextEntry();
        if (first == null || !first.getName().equals(ENTRY)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "This is no backup of Topicary. Give a file that `topicary backup` wrote.");
        }
        Manifest manifest = Json.MAPPER.readValue(backup.readNBytes(MAX_BYTES), Manifest.class);
        if (manifest.format > FORMAT) {
            throw ProblemCode.CONFLICT.because(
                    "The backup was made by a later release of Topicary. Upgrade this stack first.");
        }
        return manifest;
    }

    static String entryOf(String service) {
        return service + ".zip";
    }
}
