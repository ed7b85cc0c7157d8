package org.topicary.cli.scheme;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.scheme.TopicDetail;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "topic", description = "Shows a topic and its neighbours.")
public final class TopicCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SCHEME")
    String scheme;

    @Parameters(index = "1", paramLabel = "TOPIC", description = "One of its labels, or its IRI.")
    String name;

    @Override
    public Integer call() throws IOException {
        TopicDetail topic =
                Api.connect().get(Route.to("schemes", scheme, "topic").with("label", name), TopicDetail.class);
        var rows = new ArrayList<>(List.of(List.of("topic", topic.label()), List.of("iri", topic.iri())));
        topic.alternativeLabels().forEach(label -> rows.add(List.of("also called", label)));
        topic.parents().forEach(parent -> rows.add(List.of("child of", parent.label())));
        topic.children().forEach(child -> rows.add(List.of("parent of", child.label())));
        topic.contributesTo().forEach(other -> rows.add(List.of("contributes to", other.label())));
        Terminal.table(rows);
        return 0;
    }
}
