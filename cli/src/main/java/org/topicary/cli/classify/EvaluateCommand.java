package org.topicary.cli.classify;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.topicary.api.ontology.BrowseRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.model.RankingScores;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        sortOptions = false,
        description = "Measures precision, recall and F1 against the topics that people gave the same papers.")
public final class EvaluateCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "The papers, unless the gold file holds their text too.")
    List<Path> files = List.of();

    @Option(
            names = "--gold",
            required = true,
            paramLabel = "FILE",
            description = "Each paper's id and topics, as JSON Lines or as a table.")
    Path goldFile;

    @Option(
            names = "--at",
            paramLabel = "K",
            description = "How many of each paper's first topics F1@K is about (default: 5).")
    int first = 5;

    @Mixin
    TaggingOptions options;

    private final Map<String, Optional<TopicDetail>> known = new HashMap<>();

    @Override
    public Integer call() throws IOException {
        if (first < 1) {
            throw new Failure("--at must be 1 or more, not " + first + ".");
        }
        Map<String, Set<String>> gold = GoldFile.read(goldFile);
        Api api = Api.connect();
        Map<String, Set<String>> given = PaperIds.rekeyed(classify(api), gold.keySet());
        List<String> unmatched =
                gold.keySet().stream().filter(id -> !given.containsKey(id)).toList();
        if (unmatched.size() == gold.size()) {
            throw new Failure("No paper has an id that " + goldFile + " has, such as '"
                    + gold.keySet().iterator().next() + "'.");
        }

        var direct = new Scores();
        var enriched = new Scores();
        var ranking = new RankingScores();
        gold.forEach((id, names) -> {
            Set<String> truth = names.stream()
                    .map(name -> find(api, name).map(TopicDetail::iri).orElse(name))
                    .collect(toSet());
            Set<String> ours = given.getOrDefault(id, Set.of());
            ranking.add(List.copyOf(ours), truth);
            direct.add(ours, truth);
            enriched.addEnriched(
                    ours,
                    truth,
                    iri -> find(api, iri).stream()
                            .flatMap(topic -> topic.parents().stream())
                            .map(TopicName::iri));
        });
        warn("Papers of the gold file that were not among the papers, and count as given no topic", unmatched);
        warn(
                "Gold topics that are not in the scheme, and count as missed",
                known.entrySet().stream()
                        .filter(name -> name.getValue().isEmpty())
                        .map(Map.Entry::getKey)
                        .sorted()
                        .toList());
        Terminal.table(List.of(
                List.of(gold.size() + " papers", "precision", "recall", "F1"),
                direct.row("direct"),
                enriched.row("enriched")));
        Terminal.say("The 95% interval of the direct F1 is " + direct.f1Interval() + ", and of the enriched "
                + enriched.f1Interval() + ".");
        Terminal.say("As ranked: F1@" + first + " " + ranking.f1At(first) + ", nDCG@10 " + ranking.ndcgAt(10) + ".");
        return 0;
    }

    /** Each paper's topics are in the order of their scores. */
    private Map<String, Set<String>> classify(Api api) throws IOException {
        var given = new HashMap<String, Set<String>>();
        long errors = new Tagging(api, options).run(files.isEmpty() ? List.of(goldFile) : files, null, json -> {
            var result = Json.read(json, Classification.class);
            given.put(
                    String.valueOf(result.id()).strip(),
                    result.topics().stream().map(ScoredTopic::iri).collect(toCollection(LinkedHashSet::new)));
        });
        if (errors > 0) {
            Terminal.say("Records that could not be classified: " + errors + ". `topicary classify` shows why.");
        }
        return given;
    }

    private Optional<TopicDetail> find(Api api, String name) {
        return known.computeIfAbsent(name, first -> {
            try {
                return Optional.of(api.call(
                        BrowseRoutes.class, routes -> routes.topic(options.scheme, options.version, name, null)));
            } catch (ProblemException refusal) {
                if (refusal.problem().status() != 404) {
                    throw refusal;
                }
                return Optional.empty();
            }
        });
    }

    private static void warn(String what, List<String> names) {
        if (!names.isEmpty()) {
            Terminal.say(what + ": " + names.size() + ", such as "
                    + names.stream().limit(3).collect(joining("', '", "'", "'.")));
        }
    }
}
