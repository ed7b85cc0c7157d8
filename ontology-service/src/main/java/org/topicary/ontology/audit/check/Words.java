package org.topicary.ontology.audit.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;

/** The stemmed words of each topic's labels, weighted by how rare they are in the scheme. */
final class Words {
    private static final int MAX_WORDS = 24;

    private final Snapshot snapshot;
    private final List<String> stems = new ArrayList<>();
    private final int[][] words;
    private final double[] weights;

    Words(Snapshot snapshot) {
        this.snapshot = snapshot;
        var numbers = new HashMap<String, Integer>();
        try (Analyzer analyzer = new EnglishAnalyzer()) {
            words = snapshot.topics().stream()
                    .map(topic -> stemsOf(topic, analyzer).stream()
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

    String stem(int word) {
        return stems.get(word);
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

    private static Set<String> stemsOf(Topic topic, Analyzer analyzer) {
        var stems = new LinkedHashSet<String>();
        try (TokenStream tokens =
                analyzer.tokenStream("", topic.label() + " " + String.join(" ", topic.alternativeLabels()))) {
            CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
            tokens.reset();
            while (stems.size() < MAX_WORDS && tokens.incrementToken()) {
                stems.add(term.toString());
            }
            tokens.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stems;
    }
}
