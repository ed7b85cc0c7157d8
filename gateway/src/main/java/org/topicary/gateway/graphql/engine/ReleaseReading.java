package org.topicary.gateway.graphql.engine;

import static java.util.Objects.requireNonNull;

import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.execution.instrumentation.parameters.InstrumentationFieldFetchParameters;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.topicary.gateway.graphql.Scheme;
import org.topicary.gateway.graphql.TopicNode;

/** Notes whether one query reads nothing but what current releases say, and which those are. */
public final class ReleaseReading {
    /** Of the query's context. */
    public static final String KEY = ReleaseReading.class.getName();

    /** A field that is not named here may change within a release, or depend on who asks. */
    private static final Map<String, Set<String>> LASTING = Map.of(
            "Query",
            Set.of("scheme"),
            "Scheme",
            Set.of("id", "title", "version", "topicCount", "topic", "roots"),
            TopicNode.TYPE,
            Set.of(
                    "id",
                    "iri",
                    "label",
                    "address",
                    "alternativeLabels",
                    "notations",
                    "deprecated",
                    "parents",
                    "children",
                    "childCount",
                    "contributesTo",
                    "related"));

    private final Set<String> asked = ConcurrentHashMap.newKeySet();
    private final Set<Scheme> read = ConcurrentHashMap.newKeySet();
    private volatile boolean lasting = true;

    public boolean isOfReleasesAlone() {
        return lasting
                && !asked.isEmpty()
                && read.stream().map(Scheme::id).toList().containsAll(asked);
    }

    public List<Scheme> schemes() {
        return List.copyOf(read);
    }

    private void note(InstrumentationFieldFetchParameters fetch) {
        String type = fetch.getExecutionStepInfo().getObjectType().getName();
        String field = fetch.getField().getName();
        if (!field.equals("__typename") && !LASTING.getOrDefault(type, Set.of()).contains(field)) {
            lasting = false;
        } else if (!type.equals(TopicNode.TYPE)) {
            DataFetchingEnvironment environment = fetch.getEnvironment();
            if (environment.getSource() instanceof Scheme scheme) {
                read.add(scheme);
            } else if (field.equals("scheme") && environment.getArgument("version") == null) {
                asked.add(requireNonNull(environment.<String>getArgument("id")));
            } else if (field.equals("scheme")) {
                lasting = false;
            }
        }
    }

    /** Shows each field to the reading of its query. */
    static final class Observer extends SimplePerformantInstrumentation {
        @Override
        public DataFetcher<?> instrumentDataFetcher(
                DataFetcher<?> fetcher, InstrumentationFieldFetchParameters fetch, InstrumentationState state) {
            ReleaseReading reading =
                    fetch.getExecutionContext().getGraphQLContext().get(KEY);
            if (reading != null && reading.lasting) {
                reading.note(fetch);
            }
            return fetcher;
        }
    }
}
