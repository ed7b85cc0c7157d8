package org.topicary.bench.hosting;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.topicary.cli.terminal.Failure;
import org.topicary.contracts.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "topic", description = "A topic with its neighbours by GraphQL, beside the same question to Fuseki.")
public final class TopicBench implements Callable<Integer> {
    private static final String GRAPHQL = """
            query($label: String) { scheme(id: "cso") { topic(label: $label) {
              iri label alternativeLabels parents { iri label } children { iri label } contributesTo { iri label }
            } } }""";

    /** Fuseki has it a little easier: it gives neighbours as they are stated, and does not merge equivalent ones. */
    private static final String SPARQL = """
            SELECT ?relation ?other ?label {
              ?topic rdfs:label %s@en .
              { ?other cso:preferentialEquivalent ?topic BIND('label' AS ?relation) }
              UNION { ?other cso:superTopicOf ?topic BIND('parent' AS ?relation) }
              UNION { ?topic cso:superTopicOf ?other BIND('child' AS ?relation) }
              UNION { ?topic cso:contributesTo ?other BIND('contributesTo' AS ?relation) }
              ?other rdfs:label ?label
            }""";

    private static final int TOPICS_COMPARED = 50;

    @Mixin
    Race race;

    @Override
    public Integer call() throws IOException {
        try (var contest = new Contest()) {
            IntFunction<Call> ours = n ->
                    contest.graphql(GRAPHQL, Map.of("label", contest.topic(n).label()));
            IntFunction<Call> fuseki = n ->
                    contest.fuseki(SPARQL.formatted(Json.write(contest.topic(n).label())));
            for (int n = 0; n < TOPICS_COMPARED; n++) {
                List<String> parents =
                        ours.apply(n).json().at("/data/scheme/topic/parents").findValuesAsText("iri");
                List<String> stated = fuseki.apply(n).json().findValuesAsText("value");
                if (Collections.disjoint(parents, stated)) {
                    throw new Failure(
                            "The answers differ for " + contest.topic(n).label() + ".");
                }
            }
            race.run("A topic with its neighbours", ours, fuseki);
        }
        return 0;
    }
}
