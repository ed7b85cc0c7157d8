package org.topicary.sparql;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.LookAheadIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.eclipse.rdf4j.query.impl.SimpleDataset;
import org.jspecify.annotations.Nullable;
import org.topicary.sparql.graph.Graph;

/** The triples that one query sees. Its default graph is a true union: a triple that two graphs hold is there once. */
final class QueryDataset implements TripleSource {
    /** The one default graph that RDF4J is told of, so that asking for it differs from asking for named graphs. */
    private static final IRI UNION = Values.iri("urn:topicary:default-graph");

    private final NamedGraphs catalogue;
    private final QueryBudget budget;
    private final List<IRI> defaults;
    private final SimpleDataset dataset = new SimpleDataset();
    private final Map<IRI, Graph> opened = new ConcurrentHashMap<>();

    /** Of the graphs that a query asks for, those that do not exist are empty. Nothing is ever fetched. */
    QueryDataset(NamedGraphs catalogue, @Nullable Dataset asked, QueryBudget budget) {
        this.catalogue = catalogue;
        this.budget = budget;
        this.defaults = asked == null ? catalogue.current() : existing(asked.getDefaultGraphs());
        dataset.addDefaultGraph(UNION);
        (asked == null ? catalogue.graphs().keySet() : existing(asked.getNamedGraphs()))
                .forEach(dataset::addNamedGraph);
    }

    Dataset dataset() {
        return dataset;
    }

    @Override
    public CloseableIteration<? extends Statement> getStatements(
            @Nullable Resource subject, @Nullable IRI predicate, @Nullable Value object, Resource... contexts) {
        budget.check();
        boolean union = contexts.length == 0 || UNION.equals(contexts[0]);
        return new Scan(union ? defaults : existing(Arrays.asList(contexts)), union, subject, predicate, object);
    }

    @Override
    public ValueFactory getValueFactory() {
        return SimpleValueFactory.getInstance();
    }

    /** Exact counts for the planner. The current releases stand for named graphs too, so that planning loads none. */
    EvaluationStatistics statistics() {
        return new EvaluationStatistics() {
            @Override
            protected CardinalityCalculator createCardinalityCalculator() {
                return new CardinalityCalculator() {
                    @Override
                    protected double getCardinality(StatementPattern pattern) {
                        budget.check();
                        return count(pattern.getSubjectVar(), pattern.getPredicateVar(), pattern.getObjectVar());
                    }
                };
            }
        };
    }

    private long count(Var subject, Var predicate, Var object) {
        long count = 0;
        for (IRI name : defaults.isEmpty() ? catalogue.current() : defaults) {
            count += graph(name)
                    .match(subject.getValue(), predicate.getValue(), object.getValue())
                    .remaining();
        }
        return count;
    }

    private List<IRI> existing(Collection<? extends Resource> names) {
        return names.stream()
                .filter(name -> name instanceof IRI && catalogue.graphs().containsKey(name))
                .map(IRI.class::cast)
                .toList();
    }

    private Graph graph(IRI name) {
        Graph graph = opened.get(name);
        return graph != null
                ? graph
                : opened.computeIfAbsent(
                        name,
                        first -> requireNonNull(catalogue.graphs().get(name)).apply(budget));
    }

    private final class Scan extends LookAheadIteration<Statement> {
        private final List<IRI> names;
        private final boolean union;
        private final @Nullable Resource subject;
        private final @Nullable IRI predicate;
        private final @Nullable Value object;

        /** The graphs before this one that had a match, and so may have given a triple already. */
        private final List<Graph> earlier = new ArrayList<>(0);

        private Graph.@Nullable Matches matches;
        private boolean matched;
        private int at = -1;

        Scan(
                List<IRI> names,
                boolean union,
                @Nullable Resource subject,
                @Nullable IRI predicate,
                @Nullable Value object) {
            this.names = names;
            this.union = union;
            this.subject = subject;
            this.predicate = predicate;
            this.object = object;
        }

        @Override
        protected @Nullable Statement getNextElement() {
            while (true) {
                while (matches != null && matches.remaining() > 0) {
                    budget.check();
                    Statement next = matches.next(union ? UNION : names.get(at));
                    if (isNew(next)) {
                        return next;
                    }
                }
                if (at + 1 == names.size()) {
                    return null;
                }
                if (matched && union) {
                    earlier.add(graph(names.get(at)));
                }
                matches = graph(names.get(++at)).match(subject, predicate, object);
                matched = matches.remaining() > 0;
            }
        }

        private boolean isNew(Statement triple) {
            for (Graph graph : earlier) {
                if (graph.match(triple.getSubject(), triple.getPredicate(), triple.getObject())
                                .remaining()
                        > 0) {
                    return false;
                }
            }
            return true;
        }

        @Override
        protected void handleClose() {}
    }
}
