package org.topicary.bench.hosting;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.topicary.api.ontology.BrowseRoutes;
import org.topicary.bench.data.Hosted;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.scheme.Iris;
import org.topicary.scheme.Snapshot;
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

    private static final int TOPICS_COMPARED = 500;

    @Mixin
    Race race;

    @Override
    public Integer call() throws IOException {
        try (var contest = new Contest()) {
            IntFunction<Call> ours = n ->
                    contest.graphql(GRAPHQL, Map.of("label", contest.topic(n).label()));
            IntFunction<Call> fuseki = n ->
                    contest.fuseki(SPARQL.formatted(Json.write(contest.topic(n).label())));
            Snapshot cso =
                    Hosted.snapshot(Api.connect().call(BrowseRoutes.class, routes -> routes.scheme("cso", null)));
            long same = IntStream.range(0, TOPICS_COMPARED)
                    .filter(n -> agree(ours.apply(n).json(), fuseki.apply(n).json(), cso))
                    .count();
            Terminal.print("Of " + TOPICS_COMPARED + " topics, " + same
                    + " have the same neighbours on both sides. The others have more here, through their equivalents.");
            race.run("A topic with its neighbours", ours, fuseki);
            race.run(
                    "The same with a question that the gateway has not met, about a topic that it has",
                    n -> contest.graphql(
                            GRAPHQL, Map.of("label", contest.topic(n).label(), "unused", String.valueOf(n))),
                    fuseki);
            race.run(
                    "The same by REST, which is not cached",
                    n -> contest.get("/api/v1/schemes/cso/topic?label="
                            + Iris.encode(contest.topic(n).label())),
                    fuseki);
        }
        return 0;
    }

    /** It fails if Fuseki has a neighbour that we lack. */
    private static boolean agree(JsonNode ours, JsonNode theirs, Snapshot cso) {
        JsonNode topic = ours.at("/data/scheme/topic");
        boolean same = true;
        for (var relation : Map.of("parent", "parents", "child", "children", "contributesTo", "contributesTo")
                .entrySet()) {
            Set<String> given = Set.copyOf(topic.path(relation.getValue()).findValuesAsText("iri"));
            Set<String> stated = theirs.at("/results/bindings")
                    .valueStream()
                    .filter(row -> row.at("/relation/value").asText().equals(relation.getKey()))
                    .map(row -> cso.resolve(row.at("/other/value").asText())
                            .orElseThrow()
                            .iri())
                    .filter(iri -> !iri.equals(topic.path("iri").asText()))
                    .collect(toSet());
            if (!given.containsAll(stated)) {
                throw new Failure("The answers differ for " + topic.path("label") + ".");
            }
            same &= given.equals(stated);
        }
        return same;
    }
}
