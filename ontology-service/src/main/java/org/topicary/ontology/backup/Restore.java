package org.topicary.ontology.backup;

import com.fasterxml.jackson.core.JacksonException;
import jakarta.inject.Singleton;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jboss.logging.Logger;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.status.RestoreReport;
import org.topicary.ontology.release.Releases;
import org.topicary.platform.backup.Restores;

/** Restores a backup into all services or into none. {@link Restores} is each service's side of it. */
@Singleton
class Restore {
    private static final Logger LOG = Logger.getLogger(Restore.class);

    private final ServiceBackupClients parts;
    private final Restores own;
    private final Releases releases;

    Restore(ServiceBackupClients parts, Restores own, Releases releases) {
        this.parts = parts;
        this.own = own;
        this.releases = releases;
    }

    RestoreReport run(InputStream file, boolean checking, String authorization) throws IOException {
        var id = UUID.randomUUID();
        try {
            var backup = new ZipInputStream(file);
            Manifest manifest = Manifest.read(backup);
            if (!parts.names().equals(manifest.services())) {
                throw damaged("it does not list every service");
            }
            // This one first: a service gives up a restore that this one does not know.
            parts.own().begin(id, checking, authorization);
            parts.others().forEach(part -> part.begin(id, checking, authorization));
            long rows = 0;
            for (ServiceBackupClient part : parts.all()) {
                rows += stage(part, id, backup);
            }
            file.transferTo(OutputStream.nullOutputStream());
            if (!checking) {
                parts.all().forEach(part -> part.confirm(id));
                own.swapIn(id);
                parts.others().forEach(part -> swapIn(part, id));
            }
            return new RestoreReport(
                    manifest.createdAt(),
                    rows,
                    !checking,
                    releases.current().await().indefinitely());
        } catch (ZipException | EOFException | JacksonException e) {
            throw damaged("it is cut short, or was changed");
        } finally {
            abandonUnlessDecided(id);
        }
    }

    private static void swapIn(ServiceBackupClient part, UUID id) {
        try {
            part.swapIn(id);
        } catch (ProblemException failure) {
            LOG.warnf("%s will finish the restore by itself: %s", part.service(), failure.getMessage());
        }
    }

    private void abandonUnlessDecided(UUID id) {
        try {
            if (own.abandon(id)) {
                parts.others().forEach(part -> part.abandon(id));
            }
        } catch (ProblemException failure) {
            LOG.warnf("What a restore has staged will be dropped later: %s", failure.getMessage());
        }
    }

    /** By way of a file, so that the entry's checksum has held before a service is given any of it. */
    private static long stage(ServiceBackupClient part, UUID id, ZipInputStream backup) throws IOException {
        String name = Manifest.entryOf(part.service());
        ZipEntry entry = backup.getNextEntry();
        if (entry == null || !entry.getName().equals(name)) {
            throw damaged(name + " is missing");
        }
        Path archive = Files.createTempFile("restore", null);
        try (OutputStream out = Files.newOutputStream(archive)) {
            backup.transferTo(out);
            return part.stage(id, archive);
        } finally {
            Files.delete(archive);
        }
    }

    private static ProblemException damaged(String how) {
        return ProblemCode.INVALID_INPUT.because("The backup is damaged: " + how + ". Nothing was restored.");
    }
}
