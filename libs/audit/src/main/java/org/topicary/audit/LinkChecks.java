package org.topicary.audit;

import static java.util.Comparator.comparingDouble;

import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.topicary.audit.Findings.Note;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.audit.Fix;
import org.topicary.scheme.Snapshot;

/** The parent links that are probably wrong, the most suspect first. These are guesses, for an editor to judge. */
final class LinkChecks {
    private static final double SUSPECT = 0.45;
    private static final double DOUBTFUL = 0.35;
    private static final int MAX_SIBLINGS = 32;
    private static final int MAX_PARENTS = 32;

    private final Snapshot snapshot;
    private final Lineages lineages;
    private final LabelTfIdf words;
    private final Findings findings;

    LinkChecks(Snapshot snapshot, Lineages lineages, LabelTfIdf words, Findings findings) {
        this.snapshot = snapshot;
        this.lineages = lineages;
        this.words = words;
        this.findings = findings;
    }

    void run() {
        new Neighbourhoods(snapshot, words)
                .links().stream()
                        .filter(link -> link.suspicion() >= DOUBTFUL)
                        .sorted(comparingDouble(link -> -link.suspicion()))
                        .forEach(link -> {
                            if (link.suspicion() >= SUSPECT) {
                                add(FindingKind.SUSPECT_LINK, link, () -> unsupported(link));
                            }
                            if (link.sharedNeighbours() == 0) {
                                oneSharedWord(link);
                                transitivityError(link);
                            }
                        });
    }

    private String unsupported(LinkSupport link) {
        return "Little speaks for %s under %s. Shared words: %s. Shared neighbours: %s. Other children of the parent: %s. Other parents: %s."
                .formatted(
                        findings.quoted(link.child()),
                        findings.quoted(link.parent()),
                        sharedWords(link).length,
                        link.sharedNeighbours(),
                        link.siblings(),
                        link.sole() ? "none" : findings.quoted(otherParents(link)));
    }

    /** As with "local color" under "color". Where the parent's label ends the child's, the child is a kind of it. */
    private void oneSharedWord(LinkSupport link) {
        int[] shared = sharedWords(link);
        if (shared.length == 1 && !link.sole() && !words.head(link.child()).equals(OptionalInt.of(link.parent()))) {
            add(
                    FindingKind.ONE_SHARED_WORD,
                    link,
                    () -> findings.quoted(link.child()) + " and its parent " + findings.quoted(link.parent())
                            + " share the word '" + words.spelling(link.child(), shared[0])
                            + "', and no other word or neighbour. Alternative labels count.");
        }
    }

    /**
     * The study's odd ancestor out: "law" may be a fair context for "cloud computing", but that puts everything about
     * clouds under "political science". So: one link alone brings in a root, which no sibling under the other parents
     * has, and the child hands that root on to children of its own.
     */
    private void transitivityError(LinkSupport link) {
        int[] below = snapshot.children().of(link.child());
        if (link.sole() || below.length == 0) {
            return;
        }
        int[] others = otherParents(link);
        IntStream.of(lineages.of(link.parent()).roots)
                .filter(root -> IntStream.of(others)
                        .flatMap(other -> IntStream.concat(
                                IntStream.of(other),
                                IntStream.of(snapshot.children().of(other)).limit(MAX_SIBLINGS)))
                        .noneMatch(near ->
                                near != link.child() && lineages.of(near).has(root)))
                .findFirst()
                .ifPresent(root -> add(
                        FindingKind.TRANSITIVITY_ERROR,
                        link,
                        () -> "Only the link to " + findings.quoted(link.parent()) + " puts "
                                + findings.quoted(link.child()) + " under " + findings.quoted(root) + ", and with it "
                                + findings.quoted(below)
                                + ". Its other parents (" + findings.quoted(others)
                                + ") and their other children are not there."));
    }

    /** Removing a sole parent would leave the child nowhere, or without its one subject category, so that has no fix. */
    private void add(FindingKind kind, LinkSupport link, Supplier<String> evidence) {
        findings.add(
                kind,
                () -> new Note(
                        evidence.get(),
                        isSoleOfItsSort(link)
                                ? null
                                : findings.fix(Fix.FixAction.REMOVE_PARENT, link.child(), link.parent()),
                        link.suspicion(),
                        ""),
                link.child(),
                link.parent());
    }

    private boolean isSoleOfItsSort(LinkSupport link) {
        TopicKind sort = TopicKind.of(snapshot.topic(link.parent()));
        return IntStream.of(otherParents(link))
                .noneMatch(other -> TopicKind.of(snapshot.topic(other)).equals(sort));
    }

    private int[] sharedWords(LinkSupport link) {
        return IntStream.of(words.of(link.child()))
                .filter(word -> words.has(link.parent(), word))
                .toArray();
    }

    private int[] otherParents(LinkSupport link) {
        return IntStream.of(snapshot.parents().of(link.child()))
                .filter(other -> other != link.parent())
                .limit(MAX_PARENTS)
                .toArray();
    }
}
