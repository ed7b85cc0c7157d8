package org.topicary.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import org.topicary.api.classifier.ClassifyQuery;
import org.topicary.api.classifier.ClassifyRoutes;
import org.topicary.api.ontology.SchemeRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.classify.ResultFormat;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;

/** Gives an empty stack something to show: the starter scheme, and the example paper tagged with it. */
final class FirstStart {
    private static final String SCHEME = "starter";

    private FirstStart() {}

    /** The stack is ready by now, and others may be working with it, so a failure here must not stop it. */
    static void runIfEmpty(Api api) {
        try {
            if (api.call(SchemeRoutes.class, SchemeRoutes::schemes).isEmpty()) {
                demonstrate(api);
            }
        } catch (IOException | RuntimeException failure) {
            Terminal.warn("The stack runs, but its demonstration failed: " + Failure.describe(failure));
        }
    }

    private static void demonstrate(Api api) throws IOException {
        Terminal.say("Loading the starter scheme");
        LoadCommand.load(
                api,
                SCHEME,
                "Starter scheme of computing topics (model-written)",
                "starter.ttl",
                FirstStart.class.getResourceAsStream("/starter.ttl"));

        Terminal.say("Tagging examples/paper.json, as `topicary classify examples/paper.json --scheme " + SCHEME
                + "` does\n");
        byte[] paper = Files.readAllBytes(StackFolder.checkout().resolve("examples/paper.json"));
        ResultFormat.TABLE.print(api.callRepeatably(
                ClassifyRoutes.class,
                routes -> routes.classify(SCHEME, ClassifyQuery.of(null), "paper.json", null, paper)));
    }
}
