package org.topicary.conference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.topicary.conference.graph.ConferenceIris;
import org.topicary.conference.graph.ConferenceNamespaces;
import org.topicary.conference.graph.ConferenceTriples;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Article;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.Role;
import org.topicary.contracts.conference.ConferenceOptions;
import org.topicary.people.NameNormaliser;
import org.topicary.schemeio.export.OutputSyntax;
import org.topicary.schemeio.rdf.Triples;
import org.topicary.testing.TestData;

/** A conference as staging reads it, with what tests ask of it. */
public record Sources(Programme programme, Remarks remarks) {
    public static final ConferenceIris ADDRESSES = new ConferenceIris("http://example.org");

    /** The files of examples/conference, by name, to be changed at will. */
    public static Map<String, String> example() throws IOException {
        var files = new TreeMap<String, String>();
        try (Stream<Path> paths = Files.list(TestData.checkout().resolve("examples/conference"))) {
            for (Path path : paths.toList()) {
                files.put(path.getFileName().toString(), Files.readString(path));
            }
        }
        return files;
    }

    public static Sources of(Map<String, String> files) {
        return of(zip(files, UTF_8), ConferenceOptions.NONE);
    }

    public static Sources of(byte[] upload, ConferenceOptions options) {
        return of(upload, options, null);
    }

    public static Sources of(byte[] upload, ConferenceOptions options, Programme before) {
        var remarks = new Remarks();
        return new Sources(
                new ConferenceReader(remarks, count -> {})
                        .read("demo2026", options, "upload", new ByteArrayInputStream(upload), before),
                remarks);
    }

    /** A file or a folder of the real data. */
    public static Sources real(String name) throws IOException {
        Path path = TestData.file("conferences/" + name);
        var files = new TreeMap<String, String>();
        try (Stream<Path> paths = Files.walk(path)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return of(zip(files, StandardCharsets.ISO_8859_1), ConferenceOptions.NONE);
    }

    public static byte[] zip(Map<String, String> files, Charset charset) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(charset));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public List<String> messages() {
        return remarks.all().stream()
                .map(remark -> remark.severity() + " " + remark.message())
                .toList();
    }

    public Article paper(String key) {
        return programme.papers().stream()
                .filter(paper -> paper.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    public String name(String key) {
        return programme.parties().stream()
                .filter(party -> party.key().equals(key))
                .map(Party::name)
                .findFirst()
                .orElseThrow();
    }

    public List<String> authors(String paper) {
        return paper(paper).authors().stream()
                .map(author -> name(author.person()))
                .toList();
    }

    public List<String> holders(Role role) {
        return programme.posts().stream()
                .filter(post -> post.role() == role)
                .map(post -> name(post.person()))
                .toList();
    }

    public Triples triples() {
        return new ConferenceTriples(
                        "demo2026", programme, ADDRESSES, key -> "agents/" + NameNormaliser.slug(name(key)))
                .triples();
    }

    public String turtle() {
        return OutputSyntax.TTL.text(triples()::forEach, ConferenceNamespaces.prefixes());
    }
}
