package org.topicary.alignment.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.alignment.candidate.MappingProgress;
import org.topicary.language.Lemmas;
import org.topicary.language.Token;
import org.topicary.language.wordnet.WordNet;

/** The words of two schemes, numbered, with each one's inverse document frequency and its variants. */
final class WeightedWords {
    private static final double NEARLY = 0.8;
    private static final int SHORTEST_STEM = 4;
    private static final int LONGEST_ENDING = 3;
    private static final double STEM_SHARE = 0.6;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Word> words = new ArrayList<>();
    private int classes;

    private static final class Word {
        final String lemma;
        /** A lemma need not be a word that a dictionary has. */
        final String form;

        int classes;
        double weight;
        int[] variants = {};

        Word(Token token) {
            lemma = token.lemma();
            form = token.form();
        }
    }

    /** Adds a class, and gives the words of each of its labels, in ascending order. */
    int[][] add(List<String> labels) {
        int[][] numbered = labels.stream()
                .map(label -> ClassLabels.telling(label).stream()
                        .mapToInt(this::number)
                        .sorted()
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        Stream.of(numbered).flatMapToInt(IntStream::of).distinct().forEach(word -> words.get(word).classes++);
        classes++;
        return numbered;
    }

    /** Once all classes are in. A word's variants are its synonyms, and those that differ in their endings alone. */
    void finish(WordNet wordNet, MappingProgress progress) {
        var variants = new HashMap<Integer, Set<Integer>>();
        BiConsumer<Integer, Integer> relate = (one, other) -> {
            variants.computeIfAbsent(one, first -> new TreeSet<>()).add(other);
            variants.computeIfAbsent(other, first -> new TreeSet<>()).add(one);
        };
        var byStem = new HashMap<String, List<Integer>>();
        for (int i = 0; i < words.size(); i++) {
            progress.report("looking up synonyms", i, words.size());
            int number = i;
            Word word = words.get(number);
            word.weight = Math.log(1 + (double) classes / word.classes);
            wordNet.synonyms(word.form).stream()
                    .map(synonym -> numbers.get(Lemmas.of(synonym)))
                    .filter(Objects::nonNull)
                    .forEach(other -> relate.accept(number, other));
            for (String stem : stems(word.lemma)) {
                List<Integer> others = byStem.computeIfAbsent(stem, first -> new ArrayList<>(2));
                others.forEach(other -> relate.accept(number, other));
                others.add(number);
            }
        }
        variants.forEach((word, others) -> words.get(word).variants =
                others.stream().mapToInt(other -> other).toArray());
    }

    /** Its inverse document frequency. */
    double weight(int word) {
        return words.get(word).weight;
    }

    /** 1 if the label has the word, less if it has a variant, and otherwise 0. */
    double presence(int word, int[] label) {
        int[] variants = words.get(word).variants;
        double presence = 0;
        for (int other : label) {
            if (other == word) {
                return 1;
            }
            presence = Arrays.binarySearch(variants, other) >= 0 ? NEARLY : presence;
        }
        return presence;
    }

    private int number(Token token) {
        return numbers.computeIfAbsent(token.lemma(), first -> {
            words.add(new Word(token));
            return words.size() - 1;
        });
    }

    private static List<String> stems(String lemma) {
        int shortest = Math.max(
                SHORTEST_STEM, Math.max(lemma.length() - LONGEST_ENDING, (int) Math.ceil(STEM_SHARE * lemma.length())));
        return lemma.chars().allMatch(Character::isLetter)
                ? IntStream.rangeClosed(shortest, lemma.length())
                        .mapToObj(length -> lemma.substring(0, length))
                        .toList()
                : List.of();
    }
}
