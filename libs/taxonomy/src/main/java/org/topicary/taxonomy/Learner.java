package org.topicary.taxonomy;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.topicary.taxonomy.loglinear.Clues;
import org.topicary.taxonomy.loglinear.Combined;
import org.topicary.taxonomy.klink.Klink;
import org.topicary.taxonomy.klink.NameMeasure;
import org.topicary.taxonomy.cooccurrence.Coverage;
import org.topicary.taxonomy.cooccurrence.SpanningTree;
import org.topicary.taxonomy.cooccurrence.Subsumption;
import org.topicary.taxonomy.term.Indexing;
import org.topicary.taxonomy.term.Lexicon;
import org.topicary.taxonomy.term.PaperSource;
import org.topicary.taxonomy.term.Progress;
import org.topicary.taxonomy.term.Reading;
import org.topicary.taxonomy.term.Refinement;
import org.topicary.taxonomy.term.Rulings;
import org.topicary.taxonomy.term.Similarity;
import org.topicary.taxonomy.term.Structure;
import org.topicary.taxonomy.term.Vocabulary;
import org.topicary.contracts.learning.DroppedTerm;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.learning.LearningOptions;
import org.topicary.contracts.learning.TermSource;
import org.topicary.contracts.problem.ProblemCode;

/** One run, from papers to a taxonomy: choose the terms, read the texts, refine, and induce. It uses one thread. */
public final class Learner {
    private final LearningOptions options;
    private final LearningMethod method;
    private final Revision revision;
    private final Lexicon lexicon;
    private final Progress progress;
    private final List<String> seeds;
    private final List<String> notes = new ArrayList<>();
    private final List<DroppedTerm> dropped = new ArrayList<>();

    public Learner(LearningOptions options, Revision revision, Lexicon lexicon, Progress progress) {
        this.options = options;
        this.method = options.methodOrDefault();
        this.revision = revision;
        this.lexicon = lexicon;
        this.progress = progress;
        this.seeds = options.seedsOrNone();
    }

    /**
     * Learns from these papers.
     *
     * @param controlled the names of each term that may be used; where it is empty, the papers' own terms are taken
     * @param maxTerms beyond this many, the least used terms are left out
     */
    public Taxonomy learn(PaperSource papers, List<List<String>> controlled, int maxTerms) {
        var indexing = new Indexing(papers, progress);
        TermSource source = requireNonNullElse(options.terms(), indexing.likelySource());
        boolean refine = options.refines();
        var selection = new TermSelection(revision, notes::add, dropped::add);

        Reading reading;
        if (controlled.isEmpty()) {
            Vocabulary chosen = selection.ofPapers(indexing, source, options.minPapers(), maxTerms);
            boolean needsText = refine || method == LearningMethod.DEFAULT || method == LearningMethod.KLINK2;
            reading =
                    needsText ? Reading.of(chosen, papers, indexing.size(), progress) : new Reading(chosen, List.of());
        } else {
            Reading all = Reading.of(
                    selection.controlled(controlled, indexing.vocabulary(source)), papers, indexing.size(), progress);
            reading = all.with(selection.used(all.vocabulary(), requireNonNullElse(options.minPapers(), 1), maxTerms));
        }
        Vocabulary terms = reading.vocabulary();
        seeds.forEach(seed -> seed(reading.vocabulary(), seed));
        // The default method weighs a mention apart. The others can count only what papers were given.
        if (refine || (!controlled.isEmpty() && method != LearningMethod.DEFAULT)) {
            terms = terms.completed();
        }
        if (refine) {
            terms = refined(terms);
        }
        Structure structure = induce(reading.with(terms), indexing);
        return new Taxonomy(
                source,
                indexing.size(),
                Taxonomy.terms(structure, underSeeds(structure)),
                List.copyOf(dropped),
                List.copyOf(notes));
    }

    private Vocabulary refined(Vocabulary terms) {
        int primaryPapers = requireNonNullElse(options.primaryPapers(), Refinement.usualPrimaryPapers(terms));
        Refinement refinement = Refinement.of(
                terms,
                primaryPapers,
                requireNonNullElse(options.minSimilarity(), Refinement.MIN_SIMILARITY),
                revision.rulings(terms),
                lexicon,
                progress);
        notes.add("A term is primary from " + primaryPapers + " papers.");
        dropped.addAll(refinement.dropped());
        return refinement.vocabulary();
    }

    private Structure induce(Reading reading, Indexing indexing) {
        Vocabulary terms = reading.vocabulary();
        Rulings rulings = revision.rulings(terms);
        return switch (method) {
            case FLAT -> new Structure(terms, rulings);
            case DEFAULT -> new Combined(new Clues(reading, lexicon, progress)).build(rulings, progress);
            case SPANNING_TREE -> SpanningTree.of(terms, rulings, progress);
            case COVERAGE -> Coverage.of(terms, rulings, progress);
            case SUBSUMPTION -> {
                Subsumption best = Subsumption.of(terms, rulings, new Similarity(lexicon), progress);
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

    /** What is under a seed, and what contributes to that. */
    private IntPredicate underSeeds(Structure structure) {
        if (seeds.isEmpty()) {
            return term -> true;
        }
        var under = new BitSet();
        seeds.forEach(seed -> under.or(structure.descendants(seed(structure.vocabulary(), seed))));
        return term -> under.get(term) || structure.links(term).stream().anyMatch(link -> under.get(link.to()));
    }

    private static int seed(Vocabulary terms, String seed) {
        return terms.find(seed)
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                        "The seed '" + seed + "' is not among the terms. Too few papers may use it."));
    }
}
