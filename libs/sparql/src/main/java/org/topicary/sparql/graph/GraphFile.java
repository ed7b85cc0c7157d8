package org.topicary.sparql.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/**
 * A graph on disk, which is memory-mapped and so takes no heap. The file holds its two counts, the three indexes, the
 * terms' hashes, their offsets and their texts, and a checksum.
 */
public final class GraphFile {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

    private GraphFile() {}

    public static void write(Graph graph, Path file) throws IOException {
        Path fresh = Files.createTempFile(
                Files.createDirectories(file.toAbsolutePath().getParent()), "graph", null);
        try {
            var checksum = new CRC32C();
            try (var out = new DataOutputStream(
                    new BufferedOutputStream(new CheckedOutputStream(Files.newOutputStream(fresh), checksum)))) {
                write(graph, out);
                out.flush();
                out.writeInt((int) checksum.getValue());
            }
            Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(fresh);
        }
    }

    /** Empty where the file is missing or damaged. */
    public static Optional<Graph> open(Path file) throws IOException {
        if (!Files.exists(file) || Files.size(file) <= Integer.BYTES) {
            return Optional.empty();
        }
        ByteBuffer bytes;
        try (FileChannel channel = FileChannel.open(file)) {
            bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
        var checksum = new CRC32C();
        checksum.update(bytes.slice(0, bytes.limit() - Integer.BYTES));
        if ((int) checksum.getValue() != bytes.getInt(bytes.limit() - Integer.BYTES)) {
            return Optional.empty();
        }
        int terms = bytes.getInt();
        int triples = bytes.getInt();
        List<TripleIndex> indexes = Stream.generate(() -> new TripleIndex(
                        take(bytes, (terms + 1) * Integer.BYTES).asIntBuffer(),
                        take(bytes, triples * Long.BYTES).asLongBuffer()))
                .limit(3)
                .toList();
        LongBuffer hashes = take(bytes, terms * Long.BYTES).asLongBuffer();
        IntBuffer offsets = take(bytes, (terms + 1) * Integer.BYTES).asIntBuffer();
        return Optional.of(new Graph(new MappedTerms(hashes, offsets, bytes.slice()), indexes));
    }

    private static void write(Graph graph, DataOutputStream out) throws IOException {
        TermDictionary terms = graph.terms();
        out.writeInt(terms.size());
        out.writeInt(graph.size());
        for (TripleIndex index : graph.indexes()) {
            for (int term = 0; term <= terms.size(); term++) {
                out.writeInt(index.starts().get(term));
            }
            for (int triple = 0; triple < graph.size(); triple++) {
                out.writeLong(index.pairs().get(triple));
            }
        }
        for (long hash : IntStream.range(0, terms.size())
                .mapToLong(term -> key(terms.term(term), term))
                .sorted()
                .toArray()) {
            out.writeLong(hash);
        }
        int offset = 0;
        for (int term = 0; term < terms.size(); term++) {
            out.writeInt(offset);
            offset = Math.addExact(offset, encode(terms.term(term)).length);
        }
        out.writeInt(offset);
        for (int term = 0; term < terms.size(); term++) {
            out.write(encode(terms.term(term)));
        }
    }

    private static ByteBuffer take(ByteBuffer bytes, int length) {
        ByteBuffer part = bytes.slice(bytes.position(), length);
        bytes.position(bytes.position() + length);
        return part;
    }

    private static long key(Value term, int number) {
        return TripleIndex.pair(term.stringValue().hashCode(), number);
    }

    /** A sign of its kind; for a literal, its language or datatype and a line break; and its text. */
    private static byte[] encode(Value term) {
        String kind = term instanceof Literal literal
                ? literal.getLanguage().map(language -> "@" + language).orElseGet(() -> "^" + literal.getDatatype())
                        + "\n"
                : term.isBNode() ? "_" : "<";
        return (kind + term.stringValue()).getBytes(UTF_8);
    }

    private static Value decode(String text) {
        int end = text.indexOf('\n');
        return switch (text.charAt(0)) {
            case '<' -> VALUES.createIRI(text.substring(1));
            case '_' -> VALUES.createBNode(text.substring(1));
            case '@' -> VALUES.createLiteral(text.substring(end + 1), text.substring(1, end));
            default -> VALUES.createLiteral(text.substring(end + 1), VALUES.createIRI(text.substring(1, end)));
        };
    }

    private record MappedTerms(LongBuffer hashes, IntBuffer offsets, ByteBuffer texts) implements TermDictionary {
        @Override
        public int size() {
            return hashes.limit();
        }

        @Override
        public Value term(int number) {
            byte[] text = new byte[offsets.get(number + 1) - offsets.get(number)];
            texts.get(offsets.get(number), text);
            return decode(new String(text, UTF_8));
        }

        @Override
        public int number(Value term) {
            long last = key(term, Integer.MAX_VALUE);
            for (int at = TripleIndex.lowerBound(hashes, 0, size(), key(term, 0));
                    at < size() && hashes.get(at) <= last;
                    at++) {
                if (term((int) hashes.get(at)).equals(term)) {
                    return (int) hashes.get(at);
                }
            }
            return ABSENT;
        }
    }
}
