package org.topicary.cli.stack;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.classify.ResultFormat;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.scheme.Release;

/** Gives an empty stack something to show: the starter scheme, and the example paper tagged with it. */
final class FirstStart {
    private static final String SCHEME = "starter";

    private FirstStart() {}

    static void runIfEmpty(Api api) throws IOException {
        if (api.get(Route.to("schemes"), Release[].class).length > 0) {
            return;
        }
        Terminal.say("Loading the starter scheme");
        LoadCommand.load(
                api,
                SCHEME,
                "Starter scheme of computing topics (model-written)",
                "starter.ttl",
                BodyPublishers.ofInputStream(() -> FirstStart.class.getResourceAsStream("/starter.ttl")));

        Terminal.say("Tagging examples/paper.json, as `topicary classify examples/paper.json --scheme " + SCHEME
                + "` does\n");
        var paper = BodyPublishers.ofFile(StackFolder.checkout().resolve("examples/paper.json"));
        ResultFormat.TABLE.print(api.ask(Route.to("schemes", SCHEME, "classify"), paper, Classification.class));
    }
}
