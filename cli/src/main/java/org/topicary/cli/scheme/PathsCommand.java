package org.topicary.cli.scheme;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.contracts.scheme.TopicPath;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "paths",
        description = "Lists the shortest paths between two topics, or the ways up from one to the roots.")
public final class PathsCommand implements Callable<Integer> {
    @Mixin
    ReleaseOptions release;

    @Parameters(index = "1", paramLabel = "FROM")
    String from;

    @Parameters(index = "2", arity = "0..1", paramLabel = "TO", description = "Left out, the paths lead to the roots.")
    @Nullable
    String to;

    @Option(names = "--limit", description = "How many at most (default: 100).")
    @Nullable
    Integer limit;

    @Override
    public Integer call() throws IOException {
        Route route = to == null
                ? release.route("topic", "paths-to-roots").with("label", from)
                : release.route("paths").with("from", from).with("to", to);
        TopicPath[] paths = Api.connect().get(route.with("limit", limit), TopicPath[].class);
        for (TopicPath path : paths) {
            Terminal.print(path.topics().stream().map(TopicName::label).collect(joining(" - ")));
        }
        if (paths.length == 0) {
            Terminal.say(to == null ? "No parent links lead to a root." : "No parent links connect these topics.");
        }
        return 0;
    }
}
