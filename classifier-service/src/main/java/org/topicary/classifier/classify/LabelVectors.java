package org.topicary.classifier.classify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.topicary.classifier.tag.TopicVectors;
import org.topicary.language.embedding.Embedding;
import org.topicary.language.embedding.SentenceModel;
import org.topicary.platform.release.DiskCache;
import org.topicary.scheme.Snapshot;

/**
 * Embeds a scheme's labels, at about a millisecond each. The vectors are cached on disk by the text of their label, so
 * a release pays only for the labels that the one before it lacked.
 */
@Singleton
class LabelVectors {
    private final DiskCache cache;

    LabelVectors(DiskCache cache) {
        this.cache = cache;
    }

    TopicVectors of(String scheme, Snapshot snapshot) {
        String file = scheme + "." + SentenceModel.NAME;
        SentenceModel model = SentenceModel.get();
        try {
            Map<String, Embedding> known = read(cache.find(file).orElse(new byte[0]));
            List<String> labels = TopicVectors.labels(snapshot);
            Map<String, Embedding> vectors = labels.parallelStream()
                    .collect(Collectors.toConcurrentMap(
                            label -> label, label -> known.containsKey(label) ? known.get(label) : model.embed(label)));
            if (!known.keySet().containsAll(labels)) {
                cache.put(file, write(vectors));
            }
            return new TopicVectors(snapshot, label -> requireNonNull(vectors.get(label)));
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private static Map<String, Embedding> read(byte[] file) throws IOException {
        var vectors = new HashMap<String, Embedding>();
        var in = new DataInputStream(new ByteArrayInputStream(file));
        while (in.available() > 0) {
            vectors.put(new String(in.readNBytes(in.readInt()), UTF_8), Embedding.read(in));
        }
        return vectors;
    }

    private static byte[] write(Map<String, Embedding> vectors) throws IOException {
        var file = new ByteArrayOutputStream();
        var out = new DataOutputStream(file);
        for (Map.Entry<String, Embedding> vector : vectors.entrySet()) {
            byte[] label = vector.getKey().getBytes(UTF_8);
            out.writeInt(label.length);
            out.write(label);
            vector.getValue().write(out);
        }
        return file.toByteArray();
    }
}
