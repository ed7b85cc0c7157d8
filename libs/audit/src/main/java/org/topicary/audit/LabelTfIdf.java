package org.topicary.audit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;

/** The stemmed words of each topic's labels, weighted by their inverse document frequency in the scheme. */
final class LabelTfIdf {
    private static final int MAX_WORDS = 24;

    private final Snapshot snapshot;
    private final List<String> stems = new ArrayList<>();
    private final int[][] words;
    private final double[] weights;

    LabelTfIdf(Snapshot snapshot) {
        this.snapshot = snapshot;
        var numbers = new HashMap<String, Integer>();
        try (Analyzer analyzer = new EnglishAnalyzer()) {
            words = snapshot.topics().stream()
                    .map(topic -> spellingsByStem(topic, analyzer).keySet().stream()
                            .mapToInt(stem -> numbers.computeIfAbsent(stem, first -> {
                                stems.add(stem);
                                return stems.size() - 1;
                            }))
                            .sorted()
                            .toArray())
                    .toArray(int[][]::new);
        }
        weights = new double[stems.size()];
        Stream.of(words).flatMapToInt(IntStream::of).forEach(word -> weights[word]++);
        Arrays.setAll(weights, word -> Math.log((snapshot.size() + 1) / weights[word]) / Math.log(snapshot.size() + 1));
    }

    /** In ascending order. */
    int[] of(int topic) {
        return words[topic];
    }

    /** A word as the topic's labels spell it, where its stem would mean nothing to a reader. */
    String spelling(int topic, int word) {
        try (Analyzer analyzer = new EnglishAnalyzer()) {
            return requireNonNull(
                    spellingsByStem(snapshot.topic(topic), analyzer).get(stems.get(word)));
        }
    }

    /** 1 for a word that one topic has, and near 0 for one that all have. */
    double weight(int word) {
        return weights[word];
    }

    int count() {
        return stems.size();
    }

    boolean has(int topic, int word) {
        return Arrays.binarySearch(words[topic], word) >= 0;
    }

    /** The topic named by the longest ending of this one's label, as "networks" is for "sensor networks". */
    OptionalInt head(int topic) {
        String label = snapshot.topic(topic).label();
        return IntStream.range(0, Math.min(label.length(), 200))
                .filter(at -> label.charAt(at) == ' ')
                .flatMap(at -> snapshot.findByLabel(label.substring(at + 1)).stream())
                .filter(head -> head != topic)
                .findFirst();
    }

    private static Map<String, String> spellingsByStem(Topic topic, Analyzer analyzer) {
        var stems = new LinkedHashMap<String, String>();
        String labels = topic.label() + " " + String.join(" ", topic.alternativeLabels());
        try (TokenStream tokens = analyzer.tokenStream("", labels)) {
            CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
            OffsetAttribute place = tokens.addAttribute(OffsetAttribute.class);
            tokens.reset();
            while (stems.size() < MAX_WORDS && tokens.incrementToken()) {
                stems.putIfAbsent(term.toString(), labels.substring(place.startOffset(), place.endOffset()));
            }
            tokens.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stems;
    }
}
