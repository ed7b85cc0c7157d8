package org.topicary.taxonomy.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.contracts.learning.LearnedRelationKind;

/**
 * The links between terms, as a method adds them. It begins with those that editors have accepted, and takes none that
 * they have rejected or that would close a cycle. So a method that adds its strongest links first loses the weakest
 * link of each cycle.
 */
public final class TermGraph {
    private final TermVocabulary vocabulary;
    private final List<List<Link>> outgoing;
    private final List<List<Integer>> children;
    private final Set<Pair> ruled = new HashSet<>();

    public record Link(LearnedRelationKind kind, int from, int to, double confidence, List<String> evidence) {
        public static Link toParent(int child, int parent, double confidence, List<String> evidence) {
            return new Link(LearnedRelationKind.PARENT, child, parent, confidence, evidence);
        }
    }

    private record Pair(LearnedRelationKind kind, int from, int to) {}

    public TermGraph(TermVocabulary vocabulary, EditorDecisions rulings) {
        this.vocabulary = vocabulary;
        this.outgoing = Stream.<List<Link>>generate(ArrayList::new)
                .limit(vocabulary.size())
                .toList();
        this.children = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(vocabulary.size())
                .toList();
        for (EditorDecisions.Ruling ruling : rulings.all()) {
            int from = vocabulary.find(ruling.term()).orElse(-1);
            int to = vocabulary.find(ruling.target()).orElse(-1);
            if (from >= 0 && to >= 0 && ruling.kind() != LearnedRelationKind.SYNONYM) {
                if (ruling.accepted()) {
                    add(new Link(ruling.kind(), from, to, 1, List.of(ruling.evidence())));
                }
                ruled.add(new Pair(ruling.kind(), from, to));
            }
        }
    }

    public TermVocabulary vocabulary() {
        return vocabulary;
    }

    /** Whether the link could be added, and would say something new. */
    public boolean allows(LearnedRelationKind kind, int from, int to) {
        return from != to
                && !isRuled(kind, from, to)
                && outgoing.get(from).stream().noneMatch(link -> link.to == to)
                && !reachable(to, kind == LearnedRelationKind.PARENT ? this::parents : this::targets)
                        .get(from)
                && (kind == LearnedRelationKind.PARENT || !ancestors(from).get(to));
    }

    /** Whether editors have decided on it, one way or the other. */
    public boolean isRuled(LearnedRelationKind kind, int from, int to) {
        return ruled.contains(new Pair(kind, from, to));
    }

    public boolean allowsParent(int child, int parent) {
        return allows(LearnedRelationKind.PARENT, child, parent);
    }

    /** Adds it, if that is allowed. */
    public void add(Link link) {
        if (allows(link.kind, link.from, link.to)) {
            outgoing.get(link.from).add(link);
            if (link.kind == LearnedRelationKind.PARENT) {
                children.get(link.to).add(link.from);
            }
        }
    }

    public IntStream parents(int term) {
        return outgoing.get(term).stream()
                .filter(link -> link.kind == LearnedRelationKind.PARENT)
                .mapToInt(Link::to);
    }

    public IntStream children(int term) {
        return children.get(term).stream().mapToInt(Integer::intValue);
    }

    public boolean hasParent(int term) {
        return parents(term).findAny().isPresent();
    }

    /** With the term itself. */
    public BitSet ancestors(int term) {
        return reachable(term, this::parents);
    }

    /** With the term itself. */
    public BitSet descendants(int term) {
        return reachable(term, this::children);
    }

    /** The transitive reduction, but for the links that editors chose. */
    public List<Link> links(int term) {
        var implied = new BitSet();
        parents(term).flatMap(this::parents).forEach(grandparent -> implied.or(ancestors(grandparent)));
        return outgoing.get(term).stream()
                .filter(link -> !implied.get(link.to) || isRuled(link.kind, term, link.to))
                .toList();
    }

    private IntStream targets(int term) {
        return outgoing.get(term).stream().mapToInt(Link::to);
    }

    private static BitSet reachable(int start, IntFunction<IntStream> next) {
        var reached = new BitSet();
        var pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            int term = pending.pop();
            if (!reached.get(term)) {
                reached.set(term);
                next.apply(term).forEach(pending::push);
            }
        }
        return reached;
    }
}
