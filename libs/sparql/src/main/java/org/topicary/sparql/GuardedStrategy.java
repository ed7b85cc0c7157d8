package org.topicary.sparql;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.transaction.QueryEvaluationMode;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.AggregateFunctionCall;
import org.eclipse.rdf4j.query.algebra.AggregateOperator;
import org.eclipse.rdf4j.query.algebra.BinaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.Count;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.Group;
import org.eclipse.rdf4j.query.algebra.GroupConcat;
import org.eclipse.rdf4j.query.algebra.Intersection;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.Max;
import org.eclipse.rdf4j.query.algebra.Min;
import org.eclipse.rdf4j.query.algebra.Order;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.Sample;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.ValueConstant;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryOptimizer;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.DefaultEvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.QueryEvaluationContext;
import org.eclipse.rdf4j.query.algebra.evaluation.iterator.GroupIterator;
import org.eclipse.rdf4j.query.algebra.evaluation.iterator.HashJoinIteration;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.DisjunctiveConstraintOptimizer;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.IterativeEvaluationOptimizer;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.QueryModelNormalizerOptimizer;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.StandardQueryOptimizerPipeline;
import org.eclipse.rdf4j.query.algebra.helpers.TupleExprs;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.jspecify.annotations.Nullable;

/**
 * RDF4J's evaluator with a guard around each operator and expression. RDF4J's own time limit is checked between the rows
 * of the result, so a sort or a filter that gives none would run on, and it has no limit on memory.
 */
final class GuardedStrategy extends DefaultEvaluationStrategy {
    /** They multiply unions out, which takes exponential time and memory before the first check. */
    private static final Set<Class<?>> UNSAFE_OPTIMIZERS = Set.of(
            DisjunctiveConstraintOptimizer.class,
            QueryModelNormalizerOptimizer.class,
            IterativeEvaluationOptimizer.class);

    private static final int AGGREGATE_BYTES = 300;
    private static final int SHORT_VALUE_BYTES = 1000;

    private final QueryBudget budget;
    private final ValueLimit values;
    private final IdentityHashMap<QueryModelNode, Held> holders = new IdentityHashMap<>();
    /** The last row that a group was given, and the bytes of its aggregates. It is measured only if it begins a new group. */
    private long groupAggregates;

    private BindingSet groupRow = EmptyBindingSet.getInstance();

    GuardedStrategy(QueryDataset triples, EvaluationStatistics statistics, QueryBudget budget, ValueLimit values) {
        super(triples, triples.dataset(), null, 0, statistics);
        this.budget = budget;
        this.values = values;
        setQueryEvaluationMode(QueryEvaluationMode.STANDARD);
        setCollectionFactory(() -> new OperatorMemory(budget, () -> groupAggregates + OperatorMemory.size(groupRow)));
        var optimizers = new ArrayList<QueryOptimizer>();
        new StandardQueryOptimizerPipeline(this, triples, statistics)
                .getOptimizers()
                .forEach(optimizers::add);
        optimizers.removeIf(optimizer -> UNSAFE_OPTIMIZERS.contains(optimizer.getClass()));
        setOptimizerPipeline(() -> optimizers);
    }

    @Override
    public QueryEvaluationStep precompile(TupleExpr node, QueryEvaluationContext context) {
        Held own = node instanceof Order || node instanceof BinaryTupleOperator ? new Held() : null;
        if (own != null) {
            holders.put(node, own);
        }
        QueryEvaluationStep step = super.precompile(node, context);
        holders.remove(node);
        Held parent = holders.get(node.getParentNode());
        if (node instanceof StatementPattern && parent == null && !(node.getParentNode() instanceof Group)) {
            return step;
        }
        return bindings -> {
            budget.check();
            return new Guarded(step.evaluate(bindings), charge(node, parent), own);
        };
    }

    @Override
    public QueryValueEvaluationStep precompile(ValueExpr expression, QueryEvaluationContext context) {
        QueryValueEvaluationStep step = Regexes.step(expression, part -> precompile(part, context), budget, values)
                .orElseGet(() -> super.precompile(expression, context));
        QueryModelNode parent = expression.getParentNode();
        // A constant has been admitted, and COUNT does not look into its variable.
        if ((expression instanceof ValueConstant && !(parent instanceof AggregateOperator))
                || (expression instanceof Var && parent instanceof Count)) {
            return step;
        }
        long separator = parent instanceof GroupConcat concat && concat.getSeparator() instanceof ValueConstant constant
                ? OperatorMemory.size(constant.getValue())
                : 0;
        boolean kept = parent instanceof GroupConcat || parent instanceof AggregateFunctionCall;
        boolean mayBeKept = parent instanceof Min || parent instanceof Max || parent instanceof Sample;
        return bindings -> {
            budget.check();
            Value value = values.admit(step.evaluate(bindings));
            if (kept || (mayBeKept && OperatorMemory.size(value) > SHORT_VALUE_BYTES)) {
                budget.take(OperatorMemory.size(value) + separator);
            }
            return value;
        };
    }

    /** RDF4J would give a group the default collections, whatever factory is set. */
    @Override
    protected QueryEvaluationStep prepare(Group group, QueryEvaluationContext context) {
        return bindings -> new GroupIterator(
                this,
                group,
                bindings,
                0,
                context,
                tripleSource.getValueFactory(),
                getCollectionFactory().get());
    }

    /** What it costs the parent to be given a row of this node. Whether a join is by hash is known only once compiled. */
    private @Nullable Consumer<BindingSet> charge(TupleExpr node, @Nullable Held held) {
        QueryModelNode parent = node.getParentNode();
        if (parent instanceof Group group) {
            long aggregates =
                    (long) AGGREGATE_BYTES * (1 + group.getGroupElements().size());
            return row -> {
                groupAggregates = aggregates;
                groupRow = row;
            };
        } else if (held != null && parent instanceof Order) {
            long limit = getLimit(parent);
            return row -> held.keepAtMost(limit, row);
        } else if (held != null && parent instanceof BinaryTupleOperator pair) {
            boolean right = node == pair.getRightArg();
            boolean hashed = HashJoinIteration.class.getSimpleName().equals(pair.getAlgorithmName());
            if (hashed && pair instanceof Join) {
                return row -> held.keepWhileLevel(right, row);
            } else if (right
                    && (pair instanceof Difference
                            || pair instanceof Intersection
                            || (pair instanceof LeftJoin && TupleExprs.containsSubquery(node)))) {
                return row -> held.keepAtMost(Long.MAX_VALUE, row);
            }
        }
        return null;
    }

    /** The rows that a sort, a hash join or a MINUS keeps until it is closed. */
    private final class Held {
        private final OperatorMemory account = new OperatorMemory(budget, () -> 0);
        private long rows;
        private long widest;
        private long lead;

        /** A sort under a LIMIT keeps only the best rows, which may be the widest. */
        void keepAtMost(long limit, BindingSet row) {
            long size = OperatorMemory.size(row);
            account.take(rows++ < limit ? size : Math.max(0, size - widest) * limit);
            widest = Math.max(widest, size);
        }

        /** A hash join reads both sides in turn until one ends, and then streams the rest of the other. */
        void keepWhileLevel(boolean right, BindingSet row) {
            lead += right ? 1 : -1;
            if (Math.abs(lead) <= 1) {
                account.take(OperatorMemory.size(row));
            }
        }

        void release() {
            account.close();
            rows = 0;
            widest = 0;
            lead = 0;
        }
    }

    private final class Guarded implements CloseableIteration<BindingSet> {
        private final CloseableIteration<BindingSet> rows;
        private final @Nullable Consumer<BindingSet> charge;
        private final @Nullable Held held;

        Guarded(CloseableIteration<BindingSet> rows, @Nullable Consumer<BindingSet> charge, @Nullable Held held) {
            this.rows = rows;
            this.charge = charge;
            this.held = held;
        }

        @Override
        public boolean hasNext() {
            return rows.hasNext();
        }

        @Override
        public BindingSet next() {
            budget.check();
            BindingSet row = rows.next();
            if (charge != null) {
                charge.accept(row);
            }
            return row;
        }

        @Override
        public void close() {
            rows.close();
            if (held != null) {
                held.release();
            }
        }
    }
}
