package org.topicary.sparql;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.algebra.BindingSetAssignment;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.QueryRoot;
import org.eclipse.rdf4j.query.algebra.Service;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.ValueConstant;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.query.parser.ParsedBooleanQuery;
import org.eclipse.rdf4j.query.parser.ParsedGraphQuery;
import org.eclipse.rdf4j.query.parser.ParsedQuery;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLParser;
import org.eclipse.rdf4j.query.parser.sparql.ast.TokenMgrError;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;

/** A query that has been parsed, and found to be one that may run. It runs once. */
public final class SafeQuery {
    private static final String BASE = "urn:topicary:sparql/";
    private static final int MAX_OPERATORS = 1000;
    private static final int MAX_MESSAGE = 300;

    private final ParsedQuery parsed;
    private final List<Value> constants = new ArrayList<>();
    private int operators;
    private int nodes;

    /** What a query gives. */
    public enum Form {
        ROWS,
        BOOLEAN,
        GRAPH
    }

    public SafeQuery(String text) {
        this.parsed = parse(text);
        parsed.getTupleExpr().visit(new AbstractQueryModelVisitor<RuntimeException>() {
            @Override
            protected void meetNode(QueryModelNode node) {
                inspect(node);
                super.meetNode(node);
            }
        });
    }

    public Form form() {
        return parsed instanceof ParsedGraphQuery
                ? Form.GRAPH
                : parsed instanceof ParsedBooleanQuery ? Form.BOOLEAN : Form.ROWS;
    }

    public List<String> variables() {
        return List.copyOf(parsed.getTupleExpr().getBindingNames());
    }

    /** A graph's rows bind subject, predicate and object. A dataset from the protocol overrides the query's own. */
    public CloseableIteration<BindingSet> run(NamedGraphs catalogue, @Nullable Dataset dataset, QueryBudget budget) {
        var values = new ValueLimit(budget, nodes);
        constants.forEach(values::admit);
        var triples = new QueryDataset(catalogue, dataset == null ? parsed.getDataset() : dataset, budget);
        var statistics = triples.statistics();
        var strategy = new GuardedStrategy(triples, statistics, budget, values);
        // The parser lets two parents share a node. In a copy each has its own, which the guards go by.
        TupleExpr copy = parsed.getTupleExpr().clone();
        copy.visit(new Aliases(catalogue.aliases()));
        TupleExpr root = copy instanceof QueryRoot ? copy : new QueryRoot(copy);
        return strategy.precompile(strategy.optimize(root, statistics, EmptyBindingSet.getInstance()))
                .evaluate(EmptyBindingSet.getInstance());
    }

    private static ParsedQuery parse(String text) {
        try {
            return new SPARQLParser().parseQuery(text, BASE);
        } catch (RuntimeException | TokenMgrError e) {
            throw malformed(e);
        } catch (Error e) {
            // The parser reports a bad Unicode escape as a plain Error.
            if (e.getClass() != Error.class) {
                throw e;
            }
            throw malformed(e);
        }
    }

    /** The first line of what RDF4J has to say, without the names of its classes. */
    public static String plainWords(Throwable failure) {
        String line = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return line.substring(0, Math.min(line.length(), MAX_MESSAGE))
                .replaceAll("([a-z0-9]+\\.)+\\w+(Exception|Error): ", "");
    }

    private static ProblemException malformed(Throwable failure) {
        return ProblemCode.INVALID_INPUT.because(
                "This is no SPARQL query (and the endpoint takes no updates): " + plainWords(failure));
    }

    private void inspect(QueryModelNode node) {
        nodes++;
        if (node instanceof Service) {
            throw ProblemCode.INVALID_INPUT.because("SERVICE is not allowed: this endpoint contacts no other.");
        } else if (node instanceof ValueConstant constant) {
            constants.add(constant.getValue());
        } else if (node instanceof BindingSetAssignment table) {
            table.getBindingSets().forEach(row -> row.forEach(binding -> constants.add(binding.getValue())));
        }
        if (!(node instanceof Var || node instanceof ValueConstant) && ++operators > MAX_OPERATORS) {
            throw ProblemCode.LIMIT_EXCEEDED.because("The query has more than the limit of " + MAX_OPERATORS
                    + " patterns and operators. Put long lists in VALUES.");
        }
    }
}
