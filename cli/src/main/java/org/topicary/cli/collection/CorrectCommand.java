package org.topicary.cli.collection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.CorrectionRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Constants;
import org.topicary.contracts.correction.CorrectedPaper;
import org.topicary.contracts.correction.CorrectionRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "correct",
        description = "Corrects a paper's topics. That overrules every later tagging, and is training data.",
        footer = {"", "A TOPIC is a label, a notation or an IRI. Each option that takes one may be repeated."})
final class CorrectCommand implements Callable<Integer> {
    @Mixin
    Which which = new Which();

    @Parameters(index = "1", paramLabel = "PAPER", description = "An id, a DOI or a key.")
    String paper = "";

    @Option(names = "--add", paramLabel = "TOPIC")
    List<String> add = new ArrayList<>();

    @Option(names = "--confirm", paramLabel = "TOPIC")
    List<String> confirm = new ArrayList<>();

    @Option(names = "--remove", paramLabel = "TOPIC")
    List<String> remove = new ArrayList<>();

    @Option(names = "--reset", paramLabel = "TOPIC", description = "Leaves it to the tagger again.")
    List<String> reset = new ArrayList<>();

    @Option(names = "--confirm-rest", description = "Confirms the paper's other topics too.")
    boolean confirmRest;

    @Option(names = "--undo", description = "Takes back the paper's last change instead.")
    boolean undo;

    @Option(
            names = "--expected-revision",
            paramLabel = "REVISION",
            description = "Fails if the paper's corrections have changed since.")
    @Nullable
    String expectedRevision;

    @Override
    public Integer call() throws IOException {
        if (undo && (confirmRest || Stream.of(add, confirm, remove, reset).anyMatch(topics -> !topics.isEmpty()))) {
            throw new Failure(
                    "--undo takes back a whole change, and goes with no topic. --reset takes back one topic's correction.");
        }
        var request =
                new CorrectionRequest(paper, which.scheme, add, confirm, remove, reset, confirmRest, expectedRevision);
        CorrectedPaper corrected = Api.connect()
                .call(
                        CorrectionRoutes.class,
                        routes -> undo
                                ? routes.undoCorrection(which.collection, paper, which.scheme, expectedRevision)
                                : routes.correctPaper(which.collection, request));
        corrected.notes().forEach(Terminal::say);

        var states = new LinkedHashMap<String, List<String>>();
        corrected.topics().forEach(topic -> states.put(topic.iri(), List.of(topic.label(), "from the tagger")));
        corrected
                .corrections()
                .forEach(each -> states.put(
                        each.iri(), List.of(each.label(), Constants.slug(each.kind()) + " by " + each.correctedBy())));
        if (states.isEmpty()) {
            Terminal.say("The paper has no topics.");
        } else {
            Terminal.table(List.copyOf(states.values()));
        }
        return 0;
    }
}
