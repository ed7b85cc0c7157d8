package org.topicary.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.problem.ProblemException;

class UnpackerTest {
    @Test
    void givesThePlainFilesOfNestedArchivesAndSkipsHiddenOnes() throws IOException {
        byte[] upload = zip(Map.of(
                "a.txt",
                bytes("one"),
                "b.tgz",
                gzip(tar("dir/b.txt", bytes("two"))),
                "__MACOSX/._a.txt",
                bytes("junk")));

        assertThat(unpack(upload, 10_000)).isEqualTo(Map.of("a.txt", "one", "dir/b.txt", "two"));
    }

    @Test
    void refusesWhatUnpacksPastTheLimit() throws IOException {
        byte[] thousand = bytes("x".repeat(1000));

        assertThat(unpack(gzip(thousand), 1000)).hasSize(1);
        assertThatThrownBy(() -> unpack(gzip(thousand), 999)).hasMessageContaining("limit of 999 bytes");
        assertThatThrownBy(() -> unpack(zip(Map.of("a", thousand, "b", thousand)), 1999))
                .hasMessageContaining("limit");
    }

    @Property(tries = 60, seed = "5")
    void refusesAnArchiveThatIsCutAnywhere(@ForAll boolean zipped, @ForAll @IntRange(min = 1, max = 99) int percent)
            throws IOException {
        byte[] text =
                bytes(new Random(1).ints(20_000).mapToObj(Integer::toString).collect(joining("\n")));
        byte[] whole = zipped ? zip(Map.of("a.txt", text)) : gzip(text);

        assertThatThrownBy(() -> unpack(Arrays.copyOf(whole, whole.length * percent / 100), 1_000_000))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("cut short");
    }

    private static Map<String, String> unpack(byte[] upload, long limit) {
        var files = new HashMap<String, String>();
        new Unpacker(limit, note -> {}).forEachFile("upload", new ByteArrayInputStream(upload), file -> {
            var text = new StringWriter();
            file.text().transferTo(text);
            files.put(file.name(), text.toString());
        });
        return files;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] tar(String name, byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new TarArchiveOutputStream(bytes)) {
            var entry = new TarArchiveEntry(name);
            entry.setSize(content.length);
            out.putArchiveEntry(entry);
            out.write(content);
            out.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
