package org.topicary.classifier.tag;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.mention.MentionFinder;
import org.topicary.classifier.mention.Passage;
import org.topicary.classifier.mention.Words;
import org.topicary.contracts.classification.Paper;
import org.topicary.language.Markup;
import org.topicary.language.Tokenizer;
import org.topicary.language.embedding.Embedding;
import org.topicary.language.embedding.SentenceModel;
import org.topicary.scheme.Links;
import org.topicary.scheme.Snapshot;

/**
 * Gathers the topics worth ranking for a paper: those that it names, their parents, and those nearest to it in the
 * sentence model's space. A quarter of the topics that experts give are unnamed parents of named ones.
 */
public final class CandidateFinder {
    private static final int NEAREST = 30;
    private static final int FEW_WORDS = 60;

    /** Bounds the work on a full text, which may name thousands of topics. */
    private static final int MAX_WITNESSES = 100;

    private static final int SHORTEST_TELLING_WORD = 4;

    private final Snapshot snapshot;
    private final MentionFinder mentions;
    private final List<Links> relations;

    public CandidateFinder(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.mentions = new MentionFinder(snapshot);
        this.relations = List.of(
                snapshot.children(),
                snapshot.parents(),
                snapshot.contributors(),
                snapshot.contributesTo(),
                snapshot.related());
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** Without vectors, which is fast mode, the sentence model is not used. */
    public List<Candidate> find(Paper paper, @Nullable TopicVectors vectors) {
        List<Passage> passages = Passage.of(paper);
        List<Named> named = Named.all(mentions.find(passages), passages);
        List<Named> witnesses = named.stream()
                .sorted(comparingDouble(Named::support).reversed())
                .limit(MAX_WITNESSES)
                .toList();
        var candidates = new TreeMap<Integer, Candidate>();
        named.forEach(topic -> addNamed(topic, candidates));
        if (passages.stream().mapToInt(passage -> passage.tokens().size()).sum() <= FEW_WORDS) {
            candidates.values().forEach(candidate -> candidate.namedInFewWords = true);
        }
        witnesses.forEach(witness -> addParents(witness, candidates));
        if (vectors != null && !passages.isEmpty()) {
            addNearest(passages, vectors, candidates);
        }
        Map<Integer, Double> grandchildren = grandchildren(witnesses);
        for (Candidate candidate : candidates.values()) {
            candidate.set(Signal.BASE, 1);
            candidate.set(Signal.GRANDCHILDREN, Math.log1p(grandchildren.getOrDefault(candidate.topic, 0.0)));
            countNeighbours(candidate, witnesses);
        }
        // A topic that could not say why it was given is not given.
        return candidates.values().stream()
                .filter(each -> each.named() || !each.namedNeighbours.isEmpty() || !each.sharedWords.isEmpty())
                .toList();
    }

    /** What the sentence model reads: the most telling fields first, as it stops after 256 word pieces. */
    public static String summary(List<Passage> passages) {
        return passages.stream()
                .map(passage -> Markup.compact(passage.visible()))
                .collect(joining(". "));
    }

    boolean linked(int topic, int other) {
        for (Links relation : relations) {
            if (Arrays.binarySearch(relation.of(topic), other) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static void addNamed(Named named, Map<Integer, Candidate> candidates) {
        Candidate candidate = candidates.computeIfAbsent(named.topic(), Candidate::new);
        candidate.mentions = named.mentions();
        candidate.set(Signal.NAMED, named.strength());
        candidate.set(Signal.HEADLINE, named.headline() ? 1 : 0);
        candidate.set(Signal.ONE_WORD, named.oneWord() ? 1 : 0);
    }

    private void addParents(Named child, Map<Integer, Candidate> candidates) {
        for (int topic : snapshot.parents().of(child.topic())) {
            Candidate parent = candidates.computeIfAbsent(topic, Candidate::new);
            double unnamed = 1 - parent.get(Signal.NAMED);
            parent.set(Signal.UNNAMED_PARENT, Math.max(parent.get(Signal.UNNAMED_PARENT), unnamed * child.strength()));
        }
    }

    private void addNearest(List<Passage> passages, TopicVectors vectors, Map<Integer, Candidate> candidates) {
        Embedding paper = SentenceModel.get().embed(summary(passages));
        var words = new Words(passages);
        for (int topic : vectors.nearest(paper, NEAREST)) {
            Candidate candidate = candidates.computeIfAbsent(topic, Candidate::new);
            candidate.near = true;
            candidate.sharedWords = Tokenizer.tokenize(snapshot.topic(topic).label()).stream()
                    .filter(word -> word.form().length() >= SHORTEST_TELLING_WORD)
                    .flatMap(word -> words.find(word.lemma()).stream())
                    .distinct()
                    .toList();
        }
        candidates
                .values()
                .forEach(candidate -> candidate.set(Signal.SIMILARITY, vectors.similarity(candidate.topic, paper)));
    }

    private Map<Integer, Double> grandchildren(List<Named> witnesses) {
        var support = new HashMap<Integer, Double>();
        var counted = new HashSet<Integer>();
        for (Named witness : witnesses) {
            counted.clear();
            for (int parent : snapshot.parents().of(witness.topic())) {
                for (int grandparent : snapshot.parents().of(parent)) {
                    if (grandparent != witness.topic() && counted.add(grandparent)) {
                        support.merge(grandparent, witness.support(), Double::sum);
                    }
                }
            }
        }
        return support;
    }

    private void countNeighbours(Candidate candidate, List<Named> witnesses) {
        double support = 0;
        for (Named witness : witnesses) {
            if (linked(candidate.topic, witness.topic())) {
                support += witness.support();
                candidate.namedNeighbours.add(witness.topic());
            }
        }
        candidate.set(Signal.NEIGHBOURS, Math.log1p(support));
    }
}
