package org.topicary.tagging;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Modules;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.language.Tokenizer;
import org.topicary.scheme.Snapshot;
import org.topicary.tagging.backend.Candidate;
import org.topicary.tagging.backend.LexicalBackend;
import org.topicary.tagging.backend.Signal;
import org.topicary.tagging.model.Pipeline;

/** Decides which of the ranked candidates a paper gets. */
final class Selection {
    /** A paper with fewer likely topics may get stand-ins, and has too few for any to be an outlier. */
    private static final int FEW = 3;

    /** A trained model's best guess must have this part of its threshold: a third. */
    private static final int LEAST_GUESS = 3;

    private static final double CLOSE = 0.35;
    private static final int DESCRIPTIVE_WORDS = 4;

    private final Pipeline pipeline;
    private final Snapshot snapshot;
    private final ClassifyOptions options;
    private final BitSet allowed = new BitSet();

    Selection(Pipeline pipeline, ClassifyOptions options) {
        this.pipeline = pipeline;
        this.snapshot = pipeline.scheme().snapshot();
        this.options = options;
        if (options.limit() != null && (options.limit() < 1 || options.limit() > ClassifyOptions.MAX_LIMIT)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "'limit' must be from 1 to " + ClassifyOptions.MAX_LIMIT + ", not " + options.limit() + ".");
        } else if (options.threshold() != null && !(options.threshold() >= 0 && options.threshold() <= 1)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "'threshold' must be from 0 to 1, not " + options.threshold() + ".");
        } else if (options.mode() == Mode.FAST && options.modules() == Modules.SEMANTIC) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The semantic module needs the sentence model, which fast mode does without. Use best mode.");
        }
        int[] branches = topics("branches", options.branches());
        if (branches.length == 0) {
            allowed.set(0, snapshot.size());
        }
        allowed.or(snapshot.children().reachableFrom(branches));
        Arrays.stream(branches).forEach(allowed::set);
        Arrays.stream(topics("exclude", options.exclude())).forEach(allowed::clear);
    }

    boolean allows(int topic) {
        return allowed.get(topic);
    }

    /** Takes and gives candidates best first. */
    List<Scored> choose(List<Scored> ranked) {
        double threshold = requireNonNullElse(options.threshold(), pipeline.threshold());
        List<Scored> eligible = ranked.stream()
                .filter(each -> allows(each.topic()) && inModules(each.candidate()))
                .toList();
        List<Scored> chosen =
                eligible.stream().filter(each -> each.score() >= threshold).collect(toCollection(ArrayList::new));
        if (options.threshold() == null && pipeline.trained()) {
            // Every indexed paper has a subject, so the likeliest is a better guess than none.
            eligible.stream()
                    .limit(chosen.isEmpty() ? 1 : 0)
                    .filter(best -> best.score() >= threshold / LEAST_GUESS)
                    .forEach(chosen::add);
        } else if (options.threshold() == null) {
            boolean nothingLikely = chosen.isEmpty();
            for (Scored next : eligible.subList(chosen.size(), eligible.size())) {
                boolean standIn = (nothingLikely && next.candidate().named()) || describes(next.candidate());
                if (next.candidate().namedInFewWords() || (standIn && chosen.size() < FEW)) {
                    chosen.add(next);
                }
            }
        }
        if (requireNonNullElse(options.removeOutliers(), !pipeline.trained()) && chosen.size() > FEW) {
            chosen.removeAll(chosen.stream()
                    .filter(each -> isOutlier(each.candidate(), chosen))
                    .toList());
        }
        if (requireNonNullElse(options.mostSpecific(), false)) {
            removeAncestors(chosen);
        }
        return chosen.subList(
                0, Math.min(chosen.size(), requireNonNullElse(options.limit(), ClassifyOptions.MAX_LIMIT)));
    }

    private boolean inModules(Candidate candidate) {
        return switch (requireNonNullElse(options.modules(), Modules.BOTH)) {
            case SYNTACTIC -> candidate.named();
            case SEMANTIC -> candidate.near();
            case BOTH -> true;
        };
    }

    /** Nobody writes out a label such as "Numerical methods for differential equations", so being close has to do. */
    private boolean describes(Candidate candidate) {
        return !candidate.sharedWords().isEmpty()
                && candidate.get(Signal.SIMILARITY) >= CLOSE
                && Tokenizer.tokenize(snapshot.topic(candidate.topic()).label()).size() >= DESCRIPTIVE_WORDS;
    }

    /** One word in passing in the abstract or body, far from the paper's subject, with no link or parent in common with another named topic. */
    private boolean isOutlier(Candidate candidate, List<Scored> chosen) {
        return !candidate.namedInFewWords()
                && candidate.mentions().size() == 1
                && candidate.get(Signal.ONE_WORD) > 0
                && candidate.get(Signal.HEADLINE) == 0
                && candidate.get(Signal.SIMILARITY) < CLOSE
                && chosen.stream()
                        .noneMatch(other -> other.topic() != candidate.topic()
                                && other.candidate().named()
                                && related(candidate.topic(), other.topic()));
    }

    private boolean related(int topic, int other) {
        LexicalBackend lexical = pipeline.scheme().lexical();
        return lexical.linked(topic, other)
                || Arrays.stream(snapshot.parents().of(topic)).anyMatch(parent -> lexical.linked(parent, other));
    }

    /** Of the topics on one cycle, each is an ancestor of the others, and the best one stays. */
    private void removeAncestors(List<Scored> chosen) {
        for (Scored each : List.copyOf(chosen)) {
            if (chosen.contains(each)) {
                BitSet ancestors = snapshot.parents().reachableFrom(each.topic());
                chosen.removeIf(other -> other.topic() != each.topic() && ancestors.get(other.topic()));
            }
        }
    }

    private int[] topics(String option, @Nullable List<String> names) {
        return requireNonNullElse(names, List.<String>of()).stream()
                .mapToInt(name -> snapshot.find(String.valueOf(name))
                        .orElseThrow(() -> ProblemCode.INVALID_INPUT.because(
                                "'" + option + "' names '" + name + "', which is no topic of this scheme.")))
                .toArray();
    }
}
