package org.topicary.ontology.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.ntriples.NTriplesParser;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.database.Database;
import org.topicary.scheme.Snapshot;
import org.topicary.schemeio.rdf.Triples;

/** The triples of releases, kept as sorted, gzipped N-Triples. Both methods block. */
@Singleton
public final class ReleaseContents {
    private final Database database;
    private final Blobs blobs;

    ReleaseContents(Database database, Blobs blobs) {
        this.database = database;
        this.blobs = blobs;
    }

    public StoredContent write(Triples triples, Snapshot snapshot) throws IOException {
        var packed = new ByteArrayOutputStream();
        MessageDigest digest = sha256();
        try (var out = new BufferedWriter(
                new OutputStreamWriter(new DigestOutputStream(new GZIPOutputStream(packed, 65_536), digest), UTF_8))) {
            triples.writeSorted(out);
        }
        UUID blob = blobs.write(new ByteArrayInputStream(packed.toByteArray()));
        return new StoredContent(HexFormat.of().formatHex(digest.digest()), blob, triples.size(), snapshot);
    }

    public void read(Release release, Consumer<Statement> statements) {
        UUID blob = database.find(ReleaseContentRow.class, release.hash()).orElseThrow().triples;
        var parser = new NTriplesParser();
        // They were checked on their way in, and must stay readable if a later parser is stricter.
        parser.set(BasicParserSettings.VERIFY_URI_SYNTAX, false).set(BasicParserSettings.VERIFY_LANGUAGE_TAGS, false);
        parser.set(BasicParserSettings.PRESERVE_BNODE_IDS, true);
        parser.setRDFHandler(Triples.handler(statements));
        try (var in = new GZIPInputStream(blobs.read(blob), 65_536)) {
            parser.parse(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Releases with the same triples share one blob. */
    static Uni<Integer> keep(Mutiny.Session session, StoredContent content) {
        UUID blob = content.blob();
        return blob == null
                ? Uni.createFrom().item(0)
                : Database.lock(session, "content " + content.hash())
                        .chain(() -> session.find(ReleaseContentRow.class, content.hash()))
                        .chain(same -> same != null
                                ? Blobs.delete(session, blob)
                                : session.persist(new ReleaseContentRow(content.hash(), blob))
                                        .call(session::flush)
                                        .chain(() -> Blobs.keep(session, blob)));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
