package org.topicary.language.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** The vectors of many short texts, in a form that can be cached, so that each text is embedded once. */
public final class Embeddings {
    private final Map<String, Embedding> vectors;
    private final boolean grown;

    private Embeddings(Map<String, Embedding> vectors, boolean grown) {
        this.vectors = vectors;
        this.grown = grown;
    }

    /**
     * Embeds those of the texts that an earlier file lacks, at about a millisecond each. The model is loaded only then.
     *
     * @param progress is told how many texts are done, from any thread
     */
    public static Embeddings of(List<String> texts, byte[] earlier, IntConsumer progress) {
        Map<String, Embedding> known = read(earlier);
        var done = new AtomicInteger();
        Map<String, Embedding> vectors = texts.parallelStream()
                .distinct()
                .collect(Collectors.toConcurrentMap(text -> text, text -> {
                    progress.accept(done.incrementAndGet());
                    return known.containsKey(text)
                            ? known.get(text)
                            : SentenceModel.get().embed(text);
                }));
        return new Embeddings(vectors, !known.keySet().containsAll(texts));
    }

    public Embedding get(String text) {
        return requireNonNull(vectors.get(text), text);
    }

    /** What to cache in place of the earlier file, unless that had everything. */
    public Optional<byte[]> newFile() {
        if (!grown) {
            return Optional.empty();
        }
        var file = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(file)) {
            for (Map.Entry<String, Embedding> vector : vectors.entrySet()) {
                byte[] text = vector.getKey().getBytes(UTF_8);
                out.writeInt(text.length);
                out.write(text);
                vector.getValue().write(out);
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return Optional.of(file.toByteArray());
    }

    private static Map<String, Embedding> read(byte[] file) {
        var vectors = new HashMap<String, Embedding>();
        try (var in = new DataInputStream(new ByteArrayInputStream(file))) {
            while (in.available() > 0) {
                vectors.put(new String(in.readNBytes(in.readInt()), UTF_8), Embedding.read(in));
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return vectors;
    }
}
