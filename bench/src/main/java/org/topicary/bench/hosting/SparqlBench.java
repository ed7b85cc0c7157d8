package org.topicary.bench.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.terminal.Failure;
import org.topicary.contracts.Json;
import org.topicary.contracts.scheme.TopicName;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sparql", description = "A mix of ten queries through the gateway, beside Fuseki.")
public final class SparqlBench implements Callable<Integer> {
    /** TOPIC, LABEL and WORD change with each round. */
    private static final List<String> QUERIES = List.of(
            "SELECT ?p ?o { TOPIC ?p ?o }",
            "SELECT ?t { ?t rdfs:label LABEL }",
            "SELECT ?child ?label { TOPIC cso:superTopicOf ?child . ?child rdfs:label ?label } ORDER BY ?label",
            "SELECT DISTINCT ?ancestor { ?ancestor cso:superTopicOf+ TOPIC }",
            "SELECT DISTINCT ?sibling { ?parent cso:superTopicOf TOPIC, ?sibling FILTER(?sibling != TOPIC) }",
            "SELECT ?other ?link { TOPIC cso:contributesTo ?other OPTIONAL { ?other owl:sameAs ?link } }",
            "ASK { TOPIC cso:superTopicOf ?child FILTER NOT EXISTS { ?child cso:superTopicOf ?grandchild } }",
            "CONSTRUCT { ?same rdfs:label ?label } WHERE { ?same cso:preferentialEquivalent TOPIC ; rdfs:label ?label }",
            "SELECT ?t ?label { ?t rdfs:label ?label FILTER(REGEX(?label, '^WORD', 'i')) } ORDER BY ?label LIMIT 20",
            "SELECT ?t (COUNT(?child) AS ?n) { ?t cso:superTopicOf ?child } GROUP BY ?t ORDER BY DESC(?n) ?t LIMIT 10");

    private static final int ROUNDS_COMPARED = 10;

    @Mixin
    Race race;

    @Option(names = "--query", description = "Only the n-th query, from 1 to 10.")
    @Nullable
    Integer only;

    @Override
    public Integer call() throws IOException {
        try (var contest = new Contest()) {
            for (int n = 0; n < ROUNDS_COMPARED * QUERIES.size(); n++) {
                String query = query(contest, n);
                if (!answer(contest.sparql(query)).equals(answer(contest.fuseki(query)))) {
                    throw new Failure("The answers differ, so cso must be the only scheme with CSO's terms: " + query);
                }
            }
            race.run("SPARQL", n -> contest.sparql(query(contest, n)), n -> contest.fuseki(query(contest, n)));
        }
        return 0;
    }

    private String query(Contest contest, int n) {
        TopicName topic = contest.topic(n / QUERIES.size());
        return QUERIES.get(only == null ? n % QUERIES.size() : only - 1)
                .replace("TOPIC", "<" + topic.iri() + ">")
                .replace("LABEL", Json.write(topic.label()) + "@en")
                .replace("WORD", topic.label().split("[^a-z]", 2)[0]);
    }

    /** What two right answers have in common. A stack's other schemes may add rows to those that are cut by LIMIT. */
    private static String answer(Call call) {
        if (call.body().contains("CONSTRUCT")) {
            return String.valueOf(
                    new String(call.send(), UTF_8).lines().distinct().count());
        }
        JsonNode json = call.json();
        return call.body().contains("LIMIT") || call.body().contains("@en")
                ? String.valueOf(json.at("/results/bindings").isEmpty())
                : json.path("boolean")
                        + json.findValuesAsText("value").stream().sorted().collect(joining(" "));
    }
}
