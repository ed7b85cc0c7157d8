package org.topicary.gateway.graphql.engine;

import static java.util.concurrent.CompletableFuture.completedFuture;

import graphql.ExecutionResult;
import graphql.execution.AbortExecutionException;
import graphql.execution.DataFetcherResult;
import graphql.execution.ExecutionContext;
import graphql.execution.ExecutionStepInfo;
import graphql.execution.instrumentation.InstrumentationContext;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimpleInstrumentationContext;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.execution.instrumentation.parameters.InstrumentationCreateStateParameters;
import graphql.execution.instrumentation.parameters.InstrumentationExecuteOperationParameters;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import graphql.execution.instrumentation.parameters.InstrumentationFieldFetchParameters;
import graphql.parser.ParserOptions;
import graphql.schema.DataFetcher;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLTypeUtil;
import io.smallrye.graphql.api.Nullable;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.gateway.graphql.TopicNode;

/**
 * Refuses a query that is too large, as early as its size can be known.
 *
 * <p>Its text gives its depth, its number of fields and the calls at its top, which are checked before anything runs. A
 * topic has anything from no child to thousands, so no estimate of the rest would be fair. A {@link TopicCostEstimate} finds
 * the true cost of the links between topics ahead of the engine, and all else is counted as the answer grows.
 */
final class QueryLimits extends SimplePerformantInstrumentation {
    /** As many as the parser allows tokens, so only fragments that multiply can reach it. */
    private static final int MAX_FIELDS = ParserOptions.MAX_QUERY_TOKENS;

    private final FieldCosts costs;
    private final int maxDepth;
    private final int maxCost;

    /** What the engine has spent, and what walks have foreseen. Neither is more than the answer's whole cost. */
    private final class Budget implements InstrumentationState {
        private final AtomicLong spent = new AtomicLong();
        private final AtomicLong foreseen = new AtomicLong();
        private volatile boolean mutating;

        boolean spend(long cost) {
            spent.addAndGet(cost);
            return holds();
        }

        boolean foresee(long cost) {
            foreseen.addAndGet(cost);
            return holds();
        }

        boolean holds() {
            return spent.get() <= maxCost && foreseen.get() <= maxCost;
        }

        void renew() {
            spent.set(0);
            foreseen.set(0);
        }
    }

    QueryLimits(FieldCosts costs, int maxDepth, int maxCost) {
        this.costs = costs;
        this.maxDepth = maxDepth;
        this.maxCost = maxCost;
    }

    @Override
    public InstrumentationState createState(InstrumentationCreateStateParameters parameters) {
        return new Budget();
    }

    @Override
    public InstrumentationContext<ExecutionResult> beginExecuteOperation(
            InstrumentationExecuteOperationParameters parameters, InstrumentationState state) {
        var execution = parameters.getExecutionContext();
        var size = QuerySize.of(execution.getOperationDefinition().getSelectionSet(), execution.getFragmentsByName());
        if (size.depth() > maxDepth) {
            throw refusal("The query is " + size.depth() + " fields deep, and the limit is " + maxDepth + ".");
        } else if (size.fields() > MAX_FIELDS) {
            throw refusal(
                    "With its fragments spread out, the query has more than the limit of " + MAX_FIELDS + " fields.");
        } else if (size.fields() * FieldCosts.CALL > maxCost && costAtTop(execution) > maxCost) {
            throw refusal(tooCostly());
        }
        ((Budget) state).mutating = execution.isMutationOperation();
        return SimpleInstrumentationContext.noOp();
    }

    @Override
    public DataFetcher<?> instrumentDataFetcher(
            DataFetcher<?> fetcher, InstrumentationFieldFetchParameters parameters, InstrumentationState state) {
        var budget = (Budget) state;
        GraphQLFieldDefinition field = parameters.getField();
        String owner = parameters.getExecutionStepInfo().getObjectType().getName();
        boolean list = GraphQLTypeUtil.isList(GraphQLTypeUtil.unwrapNonNull(field.getType()));
        Object nothing = list ? List.of() : null;
        if (!budget.spend(costs.of(owner, field.getName()))) {
            return environment -> nothing;
        }
        boolean startsWalk =
                GraphQLTypeUtil.unwrapAll(field.getType()).getName().equals(TopicNode.TYPE)
                        && !TopicCostEstimate.isLink(owner, field.getName());
        if (!list && !startsWalk) {
            return fetcher;
        }
        // The lists of a whole level arrive together, so the budget may run out between asking and receiving.
        return environment -> {
            Object value = fetcher.get(environment);
            if (!startsWalk && !(value instanceof CompletionStage)) {
                return value;
            }
            CompletionStage<?> later = value instanceof CompletionStage<?> stage ? stage : completedFuture(value);
            return later.thenCompose(arrived -> (startsWalk ? walk(arrived, parameters, budget) : completedFuture(null))
                    .thenApply(walked -> budget.holds() ? arrived : nothing));
        };
    }

    @Override
    public CompletableFuture<ExecutionResult> instrumentExecutionResult(
            ExecutionResult result, InstrumentationExecutionParameters parameters, InstrumentationState state) {
        var budget = (Budget) state;
        boolean held = budget.holds();
        // Each event of a subscription comes through here, and has a budget of its own.
        budget.renew();
        return completedFuture(
                held
                        ? result
                        : refusal(tooCostly()
                                        + (budget.mutating
                                                ? " The mutations that ran before this was seen stay done."
                                                : ""))
                                .toExecutionResult());
    }

    private CompletableFuture<?> walk(
            @Nullable Object arrived, InstrumentationFieldFetchParameters parameters, Budget budget) {
        Object value = arrived instanceof DataFetcherResult<?> result ? result.getData() : arrived;
        List<TopicNode> topics = (value instanceof Collection<?> several ? several.stream() : Stream.ofNullable(value))
                .map(TopicNode.class::cast)
                .toList();
        ExecutionStepInfo step = parameters.getExecutionStepInfo();
        return new TopicCostEstimate(costs, budget::foresee)
                .from(
                        topics,
                        parameters
                                .getExecutionContext()
                                .getNormalizedQueryTree()
                                .get()
                                .getNormalizedField(step.getField(), step.getObjectType(), step.getPath()));
    }

    private long costAtTop(ExecutionContext execution) {
        return execution.getNormalizedQueryTree().get().getTopLevelFields().stream()
                .mapToLong(field -> costs.of(field.getSingleObjectTypeName(), field.getName()))
                .sum();
    }

    private String tooCostly() {
        return "The answer would cost more than the limit of " + maxCost
                + " fields. Ask for fewer levels or fewer fields.";
    }

    private static AbortExecutionException refusal(String detail) {
        return new AbortExecutionException(ProblemCode.LIMIT_EXCEEDED.because(detail));
    }
}
