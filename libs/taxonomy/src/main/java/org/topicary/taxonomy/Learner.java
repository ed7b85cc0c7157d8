package org.topicary.taxonomy;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.learning.DroppedTerm;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.learning.LearningOptions;
import org.topicary.contracts.learning.TermSource;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.language.Languages;
import org.topicary.taxonomy.cooccurrence.SpanningTree;
import org.topicary.taxonomy.cooccurrence.Subsumption;
import org.topicary.taxonomy.cooccurrence.WeightedCoverage;
import org.topicary.taxonomy.klink.Klink;
import org.topicary.taxonomy.klink.NameMeasure;
import org.topicary.taxonomy.loglinear.FeatureExtractor;
import org.topicary.taxonomy.loglinear.LogLinearInducer;
import org.topicary.taxonomy.placement.PlacerSource;
import org.topicary.taxonomy.term.EditorDecisions;
import org.topicary.taxonomy.term.KeywordSynonyms;
import org.topicary.taxonomy.term.LanguageResources;
import org.topicary.taxonomy.term.LearningProgress;
import org.topicary.taxonomy.term.PaperSource;
import org.topicary.taxonomy.term.SubjectIndex;
import org.topicary.taxonomy.term.TermGraph;
import org.topicary.taxonomy.term.TermMentions;
import org.topicary.taxonomy.term.TermRefinement;
import org.topicary.taxonomy.term.TermSimilarity;
import org.topicary.taxonomy.term.TermVocabulary;

/** One run, from papers to a taxonomy: choose the terms, read the texts, refine, and induce. It uses one thread. */
public final class Learner {
    private final LearningOptions options;
    private final LearningMethod method;
    private final SchemeRevision revision;
    private final LanguageResources lexicon;
    private final LearningProgress progress;
    private final @Nullable PlacerSource placers;
    private final List<String> seeds;
    private final List<String> notes = new ArrayList<>();
    private final List<DroppedTerm> dropped = new ArrayList<>();

    public Learner(
            LearningOptions options, SchemeRevision revision, LanguageResources lexicon, LearningProgress progress) {
        this(options, revision, lexicon, progress, null);
    }

    private Learner(
            LearningOptions options,
            SchemeRevision revision,
            LanguageResources lexicon,
            LearningProgress progress,
            @Nullable PlacerSource placers) {
        this.placers = placers;
        this.options = options;
        this.method = options.methodOrDefault();
        this.revision = revision;
        this.lexicon = lexicon;
        this.progress = progress;
        this.seeds = options.seedsOrNone();
    }

    /** One whose default method also learns from the links of the revised scheme, whose placers these are. */
    public Learner placingWith(PlacerSource placers) {
        return new Learner(options, revision, lexicon, progress, placers);
    }

    /**
     * Learns from these papers.
     *
     * @param controlled the names of each term that may be used; where it is empty, the papers' own terms are taken
     * @param maxTerms beyond this many, the least used terms are left out
     */
    public Taxonomy learn(PaperSource papers, List<List<String>> controlled, int maxTerms) {
        var indexing = new SubjectIndex(papers, progress);
        TermSource source = requireNonNullElse(options.terms(), indexing.likelySource());
        boolean refine = options.refines();
        var selection = new TermSelection(revision, notes::add, dropped::add);

        TermMentions reading;
        if (controlled.isEmpty()) {
            TermVocabulary chosen = selection.ofPapers(indexing, source, options.minPapers(), maxTerms);
            boolean needsText = refine || method == LearningMethod.DEFAULT || method == LearningMethod.KLINK2;
            reading = needsText
                    ? TermMentions.of(chosen, papers, indexing.size(), progress)
                    : new TermMentions(chosen, List.of());
        } else {
            TermMentions all = TermMentions.of(
                    selection.controlled(controlled, indexing.vocabulary(source)), papers, indexing.size(), progress);
            reading = all.with(selection.used(all.vocabulary(), requireNonNullElse(options.minPapers(), 1), maxTerms));
        }
        TermVocabulary terms = reading.vocabulary();
        noteLanguage(terms);
        seeds.forEach(seed -> seed(reading.vocabulary(), seed));
        // The default method weighs a mention apart. The others can count only what papers were given.
        if (refine || (!controlled.isEmpty() && method != LearningMethod.DEFAULT)) {
            terms = terms.completed();
        }
        if (refine) {
            terms = refined(terms);
        }
        // Subjects, a vocabulary and a revised scheme say for themselves which of their terms are one.
        boolean freeText =
                source == TermSource.KEYWORDS && controlled.isEmpty() && revision.equals(SchemeRevision.NONE);
        if (freeText && method == LearningMethod.DEFAULT) {
            terms = KeywordSynonyms.merged(terms, lexicon, notes::add);
        }
        TermGraph structure = induce(reading.with(terms), indexing);
        return new Taxonomy(
                source,
                indexing.size(),
                Taxonomy.terms(structure, underSeeds(structure)),
                List.copyOf(dropped),
                List.copyOf(notes));
    }

    private void noteLanguage(TermVocabulary terms) {
        if (terms.isEnglish()) {
            return;
        }
        String language = terms.analyzer().language();
        String note = "The terms were read as " + Languages.name(language) + ".";
        if (method == LearningMethod.DEFAULT || method == LearningMethod.SUBSUMPTION || options.refines()) {
            note += lexicon.modelReads(language)
                    ? " WordNet does not know that language, so fewer relations are found."
                    : " Neither WordNet nor the sentence model knows that language, so fewer relations are found."
                            + " A multilingual sentence model would help: see docs/sentence-models.md.";
        }
        notes.add(note);
    }

    private TermVocabulary refined(TermVocabulary terms) {
        int primaryPapers = requireNonNullElse(options.primaryPapers(), TermRefinement.usualPrimaryPapers(terms));
        TermRefinement refinement = TermRefinement.of(
                terms,
                primaryPapers,
                requireNonNullElse(options.minSimilarity(), TermRefinement.MIN_SIMILARITY),
                revision.rulings(terms),
                lexicon,
                progress);
        notes.add("A term is primary from " + primaryPapers + " papers.");
        dropped.addAll(refinement.dropped());
        return refinement.vocabulary();
    }

    private TermGraph induce(TermMentions reading, SubjectIndex indexing) {
        TermVocabulary terms = reading.vocabulary();
        EditorDecisions rulings = revision.rulings(terms);
        return switch (method) {
            case FLAT -> new TermGraph(terms, rulings);
            case DEFAULT -> placers == null ? byFeatures(reading) : byFeaturesAndScheme(reading, placers);
            case SPANNING_TREE -> SpanningTree.of(terms, rulings, progress);
            case COVERAGE -> WeightedCoverage.of(terms, rulings, progress);
            case SUBSUMPTION -> {
                Subsumption best = Subsumption.of(terms, rulings, new TermSimilarity(terms, lexicon), progress);
                notes.add("Alpha is " + best.alpha() + ".");
                yield best.structure();
            }
            case KLINK2 -> {
                Klink.Result result = new Klink(indexing, rulings, NameMeasure.SIMILARITY, seeds).run(terms, progress);
                notes.add("The keywords stood still in round " + result.rounds() + ".");
                dropped.addAll(result.dropped());
                yield result.structure();
            }
        };
    }

    private TermGraph byFeatures(TermMentions reading) {
        return new LogLinearInducer(new FeatureExtractor(reading, lexicon, progress))
                .build(revision.rulings(reading.vocabulary()), progress);
    }

    private TermGraph byFeaturesAndScheme(TermMentions reading, PlacerSource placers) {
        var expansion = new SchemeExpansion(revision, reading.vocabulary(), placers, lexicon, progress, notes::add);
        return expansion.addParents(byFeatures(reading.with(expansion.mergeSynonyms(reading.vocabulary()))));
    }

    /** What is under a seed, and what contributes to that. */
    private IntPredicate underSeeds(TermGraph structure) {
        if (seeds.isEmpty()) {
            return term -> true;
        }
        var under = new BitSet();
        seeds.forEach(seed -> under.or(structure.descendants(seed(structure.vocabulary(), seed))));
        return term -> under.get(term) || structure.links(term).stream().anyMatch(link -> under.get(link.to()));
    }

    private static int seed(TermVocabulary terms, String seed) {
        return terms.find(seed)
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                        "The seed '" + seed + "' is not among the terms. Too few papers may use it."));
    }
}
