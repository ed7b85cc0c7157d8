package org.topicary.taxonomy.loglinear;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;
import org.topicary.taxonomy.term.CooccurrenceEvidence;
import org.topicary.taxonomy.term.LanguageResources;
import org.topicary.taxonomy.term.LearningProgress;
import org.topicary.taxonomy.term.Term;
import org.topicary.taxonomy.term.TermMentions;
import org.topicary.taxonomy.term.TermVocabulary;

/** Measures each {@link HypernymFeature} for a pair of terms, and explains those that favour the link. */
public final class FeatureExtractor {
    private static final List<HypernymFeature> ALL = List.of(HypernymFeature.values());
    private static final int SHORTEST_COMPOUND_HEAD = 4;
    private static final double TELLING = 0.3;
    private static final double TELLING_GENUS = 0.6;

    /** Additive smoothing by two papers, so that one paper of one does not give a probability of 1. */
    private static final double SMOOTHING = 2;

    private final TermVocabulary vocabulary;
    private final List<TermProfile> profiles;
    private final ParentCandidates neighbourhood;
    private final Map<Integer, Map<Integer, TermMentions.Statement>> statements = new HashMap<>();
    private final double papers;

    public FeatureExtractor(TermMentions reading, LanguageResources lexicon, LearningProgress progress) {
        vocabulary = reading.vocabulary();
        profiles = TermProfile.all(vocabulary, lexicon, progress);
        neighbourhood = new ParentCandidates(profiles, progress);
        papers = RoaringBitmap.or(vocabulary.terms().stream().map(Term::given).iterator())
                .getCardinality();
        for (TermMentions.Statement statement : reading.statements()) {
            vocabulary
                    .find(statement.kind())
                    .ifPresent(kind -> vocabulary
                            .find(statement.genus())
                            .ifPresent(genus -> statements
                                    .computeIfAbsent(kind, first -> new TreeMap<>())
                                    .putIfAbsent(genus, statement)));
        }
    }

    public TermVocabulary vocabulary() {
        return vocabulary;
    }

    /** The candidate hypernyms: some dozens, however many there are. */
    public IntStream candidates(int term) {
        return IntStream.concat(
                        neighbourhood.candidates(term),
                        statements.getOrDefault(term, Map.of()).keySet().stream()
                                .mapToInt(Integer::intValue))
                .filter(other -> other != term)
                .distinct();
    }

    public double[] values(int term, int broader) {
        return ALL.stream()
                .mapToDouble(feature -> value(feature, term, broader))
                .toArray();
    }

    List<String> evidence(int term, int broader) {
        var evidence = new ArrayList<String>();
        String label = "'" + vocabulary.label(broader) + "'";
        TermProfile x = profiles.get(term);
        TermProfile y = profiles.get(broader);
        Predicate<HypernymFeature> tells = feature -> value(feature, term, broader) >= TELLING;
        if (tells.test(HypernymFeature.HEAD_MATCH)) {
            evidence.add("Its label is " + label + " with more words.");
        } else if (tells.test(HypernymFeature.SUFFIX_MATCH)) {
            evidence.add("Its label ends in that of " + label + ".");
        }
        if (tells.test(HypernymFeature.WORDNET_HYPONYM) || tells.test(HypernymFeature.WORDNET_MERONYM)) {
            evidence.add("In WordNet it is a " + (tells.test(HypernymFeature.WORDNET_HYPONYM) ? "kind" : "part")
                    + " of " + label + ".");
        } else if (value(HypernymFeature.GENUS, term, broader) >= TELLING_GENUS
                && !tells.test(HypernymFeature.HEAD_MATCH)) {
            x.meaning().genera().stream()
                    .max(comparingDouble(genus ->
                            x.genera().get(x.meaning().genera().indexOf(genus)).cosine(y.vector())))
                    .ifPresent(genus -> evidence.add("In WordNet it is a kind of '" + genus + "'."));
        } else if (value(HypernymFeature.IMPLIED_WORDS, term, broader) == 1
                && value(HypernymFeature.SHARED_WORDS, term, broader) < 1) {
            evidence.add("What WordNet says of it has the words of " + label + ".");
        }
        statement(term, broader)
                .ifPresent(said ->
                        evidence.add((said.papers() == 1 ? "A paper says" : said.papers() + " papers say so, as in")
                                + ": \"" + said.quotation() + "\"."));
        if (RoaringBitmap.intersects(x.term().given(), y.term().given())) {
            evidence.add(CooccurrenceEvidence.of(vocabulary, term, broader));
        }
        if (tells.test(HypernymFeature.SUBSUMPTION_IN_TEXT)) {
            evidence.add(String.format(
                    Locale.ROOT,
                    "%,d of the %,d papers that have or mention it mention %s.",
                    RoaringBitmap.andCardinality(x.used(), y.term().mentioned()),
                    x.used().getCardinality(),
                    label));
        }
        evidence.add(String.format(
                Locale.ROOT,
                "The labels have a similarity of %.2f, and the company that the two keep one of %.2f.",
                value(HypernymFeature.SIMILARITY, term, broader),
                value(HypernymFeature.DISTRIBUTIONAL_SIMILARITY, term, broader)));
        return evidence;
    }

    private double value(HypernymFeature feature, int term, int broader) {
        TermProfile x = profiles.get(term);
        TermProfile y = profiles.get(broader);
        return switch (feature) {
            case INTERCEPT -> 1;
            case HEAD_MATCH -> count(x.name().extend(y.name()));
            case SUFFIX_MATCH ->
                count(y.name().head().length() >= SHORTEST_COMPOUND_HEAD
                        && x.name().head().length() > y.name().head().length()
                        && x.name().head().endsWith(y.name().head()));
            case SHARED_WORDS -> y.name().shareIn(x.name().lemmas());
            case IMPLIED_WORDS -> y.name().shareIn(x.meaning().implied());
            case REVERSE_INCLUSION ->
                count(y.name().lemmas().containsAll(x.name().lemmas()));
            case WORDNET_HYPONYM -> x.meaning().exact() ? x.meaning().kindOf(y.meaning()) : 0;
            case WORDNET_MERONYM -> x.meaning().exact() ? x.meaning().partOf(y.meaning()) : 0;
            case IN_WORDNET -> count(x.meaning().exact());
            case SIMILARITY -> x.vector().cosine(y.vector());
            case GENUS ->
                x.genera().stream().mapToDouble(y.vector()::cosine).max().orElse(0);
            case LOCAL_DENSITY -> neighbourhood.crowding(term);
            case HUBNESS -> neighbourhood.centrality(broader) - neighbourhood.centrality(term);
            case GENERALITY -> neighbourhood.generality(broader);
            case CLASS_NAME -> count(y.name().namesClass());
            case DISTRIBUTIONAL_SIMILARITY -> x.company().cosine(y.company());
            case SUBSUMPTION -> together(x.used(), y.term().given());
            case SUBSUMPTION_IN_TEXT -> together(x.used(), y.term().mentioned());
            case DOCUMENT_FREQUENCY -> Math.sqrt(y.term().papers() / (papers + SMOOTHING));
            case HEARST_PATTERN -> stated(term, broader) - stated(broader, term);
        };
    }

    private Optional<TermMentions.Statement> statement(int kind, int genus) {
        return Optional.ofNullable(statements.getOrDefault(kind, Map.of()).get(genus));
    }

    private double stated(int kind, int genus) {
        return Math.log1p(
                statement(kind, genus).map(TermMentions.Statement::papers).orElse(0));
    }

    private static double together(RoaringBitmap own, RoaringBitmap others) {
        return Math.sqrt(RoaringBitmap.andCardinality(own, others) / (own.getCardinality() + SMOOTHING));
    }

    private static double count(boolean holds) {
        return holds ? 1 : 0;
    }
}
