package org.topicary.sparql.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/**
 * The triples of one release, sorted in three orders so that every pattern is one range. As it never changes, it needs
 * no locks or transactions, and it knows exactly how many triples match a pattern, which the query planner uses.
 */
public final class Graph {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
    private static final int ANY = -2;

    private final TermDictionary terms;

    /** By subject, by predicate and by object. */
    private final List<TripleIndex> indexes;

    Graph(TermDictionary terms, List<TripleIndex> indexes) {
        this.terms = terms;
        this.indexes = indexes;
    }

    /** The source gives each triple once. */
    public static Graph of(Consumer<Consumer<Statement>> source) {
        var terms = new HeapTerms();
        IntStream.Builder flat = IntStream.builder();
        source.accept(triple -> flat.add(terms.add(triple.getSubject()))
                .add(terms.add(triple.getPredicate()))
                .add(terms.add(triple.getObject())));
        int[] triples = flat.build().toArray();
        return new Graph(
                terms,
                IntStream.range(0, 3)
                        .mapToObj(order -> TripleIndex.of(triples, order, terms.size()))
                        .toList());
    }

    public int size() {
        return indexes.get(0).pairs().limit();
    }

    /** Null matches any term. */
    public Matches match(@Nullable Value subject, @Nullable Value predicate, @Nullable Value object) {
        int[] pattern = {number(subject), number(predicate), number(object)};
        if (pattern[0] == TermDictionary.ABSENT
                || pattern[1] == TermDictionary.ABSENT
                || pattern[2] == TermDictionary.ABSENT) {
            return new Matches(0, 0, 0, 0);
        }
        // The order in which the known terms come first is the one that starts at a known term after an unknown one.
        int order = 0;
        for (int place = 0; place < 3; place++) {
            order = pattern[place] != ANY && pattern[(place + 2) % 3] == ANY ? place : order;
        }
        TripleIndex index = indexes.get(order);
        int first = pattern[order];
        int second = pattern[(order + 1) % 3];
        int third = pattern[(order + 2) % 3];
        if (first == ANY) {
            return new Matches(order, 0, 0, size());
        } else if (second == ANY) {
            return new Matches(
                    order, first, index.starts().get(first), index.starts().get(first + 1));
        } else if (third == ANY) {
            return new Matches(order, first, index.place(first, second, 0), index.place(first, second + 1, 0));
        }
        return new Matches(order, first, index.place(first, second, third), index.place(first, second, third + 1));
    }

    TermDictionary terms() {
        return terms;
    }

    List<TripleIndex> indexes() {
        return indexes;
    }

    private int number(@Nullable Value term) {
        return term == null ? ANY : terms.number(term);
    }

    /** A cursor over one range of one index. */
    public final class Matches {
        private final int order;
        private final TripleIndex index;
        private final int end;
        private int first;
        private int at;

        /** Consecutive triples mostly share their first term, and often their second. A graph on disk would decode them anew. */
        private @Nullable Value firstTerm;

        private @Nullable Value secondTerm;
        private int second;

        private Matches(int order, int first, int start, int end) {
            this.order = order;
            this.index = indexes.get(order);
            this.first = first;
            this.at = start;
            this.end = end;
        }

        public int remaining() {
            return end - at;
        }

        /** The remaining triples, in no graph. */
        public List<Statement> toList() {
            var triples = new ArrayList<Statement>(remaining());
            while (remaining() > 0) {
                triples.add(next(null));
            }
            return triples;
        }

        /** The next triple, as a statement in the named graph. */
        public Statement next(@Nullable IRI name) {
            while (index.starts().get(first + 1) <= at) {
                first++;
                firstTerm = null;
            }
            long pair = index.pairs().get(at++);
            if (firstTerm == null) {
                firstTerm = terms.term(first);
            }
            if (secondTerm == null || second != (int) (pair >>> Integer.SIZE)) {
                second = (int) (pair >>> Integer.SIZE);
                secondTerm = terms.term(second);
            }
            Value a = firstTerm;
            Value b = secondTerm;
            Value c = terms.term((int) pair);
            return switch (order) {
                case 0 -> VALUES.createStatement((Resource) a, (IRI) b, c, name);
                case 1 -> VALUES.createStatement((Resource) c, (IRI) a, b, name);
                default -> VALUES.createStatement((Resource) b, (IRI) c, a, name);
            };
        }
    }
}
