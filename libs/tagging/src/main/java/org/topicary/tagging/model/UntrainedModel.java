package org.topicary.tagging.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.tagging.backend.Backend;
import org.topicary.tagging.backend.EmbeddingBackend;
import org.topicary.tagging.backend.Signal;
import org.topicary.tagging.backend.TopicVectors;
import org.topicary.tagging.rank.LogisticRanker;

/**
 * The model that is built in: the lexical and the embedding backend, under a logistic regression. Its weights are in
 * {@code untrained.json}. {@code bench/run accuracy} fits them, and measures them on papers that they were not fitted on.
 *
 * @param threshold with calibrated scores, F1 is highest at half of the F1 that can be reached (Lipton, Elkan and
 *     Naryanaswamy, 2014)
 */
public record UntrainedModel(double threshold, Map<Signal, Double> best, Map<Signal, Double> fast) implements Model {
    public static final UntrainedModel BUILT_IN = builtIn();

    @Override
    public boolean usesSentenceModel() {
        return true;
    }

    @Override
    public Pipeline applyTo(SchemeBackends scheme, @Nullable TopicVectors vectors) {
        List<Backend> backends = vectors == null
                ? List.of(scheme.lexical())
                : List.of(scheme.lexical(), new EmbeddingBackend(scheme.snapshot(), vectors));
        return new Pipeline(scheme, backends, new LogisticRanker(vectors == null ? fast : best), threshold, false);
    }

    private static UntrainedModel builtIn() {
        try (InputStream file = UntrainedModel.class.getResourceAsStream("untrained.json")) {
            return Json.MAPPER.readValue(file, UntrainedModel.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
