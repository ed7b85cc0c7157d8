package org.topicary.language.embedding;

import static java.util.Objects.requireNonNull;

import ai.onnxruntime.OrtException;
import java.io.IOException;
import java.io.InputStream;

/** The model that comes with Topicary. It has no prefixes, and its cosines set the scale for all others. */
final class BuiltInEmbedder implements Embedder {
    static final Embedder INSTANCE = new BuiltInEmbedder();

    private static final String NAME = "all-minilm-l6-v2-q";

    /** The length that the model was trained for. */
    private static final int MAX_PIECES = 256;

    /** A title and the first few sentences. With 104 or 96, tagging is a fifth or a third faster, and F1 on CSO falls by 0.008. */
    private static final int OPENING_PIECES = 128;

    private static final class Loaded {
        static final OnnxEncoder ENCODER = load();
    }

    private BuiltInEmbedder() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean reads(String language) {
        return ModelLanguages.ENGLISH.include(language);
    }

    @Override
    public Embedding embedPaper(String text) {
        return Embedding.of(Loaded.ENCODER.encode(text));
    }

    @Override
    public Embedding embedOpening(String text) {
        return Embedding.of(Loaded.ENCODER.encode(text, OPENING_PIECES));
    }

    @Override
    public Embedding embedLabel(String text) {
        return embedPaper(text);
    }

    static TokenizerFile tokenizer() throws IOException {
        return TokenizerFile.read(resource(NAME + "-tokenizer.json"));
    }

    private static OnnxEncoder load() {
        try {
            byte[] graph = resource(NAME + ".onnx");
            return new OnnxEncoder(
                    (runtime, options) -> runtime.createSession(graph, options), tokenizer(), Pooling.MEAN, MAX_PIECES);
        } catch (OrtException | IOException e) {
            throw new IllegalStateException("The sentence model could not be loaded", e);
        }
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = requireNonNull(BuiltInEmbedder.class.getResourceAsStream("/" + name), name)) {
            return in.readAllBytes();
        }
    }
}
