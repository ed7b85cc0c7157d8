package org.topicary.alignment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.topicary.alignment.exchange.ClassResolver;
import org.topicary.formats.InputFile;
import org.topicary.formats.Unpacker;
import org.topicary.scheme.SnapshotBuilder;

/** Small schemes and files for tests. */
public final class Samples {
    private Samples() {}

    /** From lines of code, label and parent, with the IRIs that an imported table gets. */
    public static ClassResolver scheme(String id, String rows) {
        String namespace = "https://topicary.invalid/schemes/" + id + "/topics/";
        var builder = new SnapshotBuilder();
        rows.lines().map(row -> row.split("\\|", -1)).forEach(cells -> {
            builder.label(namespace + cells[0], cells[1]).notation(namespace + cells[0], cells[0]);
            if (cells.length > 2) {
                builder.parent(namespace + cells[0], namespace + cells[2]);
            }
        });
        return new ClassResolver(id, builder.build());
    }

    public static InputFile file(String content, List<String> notes) throws IOException {
        return new InputFile("file", new ByteArrayInputStream(content.getBytes(UTF_8)), notes::add);
    }

    /** Hands over the content as an upload's files are handed over. */
    public static void upload(byte[] content, Unpacker.Visitor handler) {
        new Unpacker(Long.MAX_VALUE, note -> {}).forEachFile("file", new ByteArrayInputStream(content), handler);
    }
}
