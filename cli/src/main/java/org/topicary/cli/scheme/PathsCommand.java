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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "paths", description = "Lists the shortest paths between two topics.")
public final class PathsCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SCHEME")
    String scheme;

    @Parameters(index = "1", paramLabel = "FROM")
    String from;

    @Parameters(index = "2", paramLabel = "TO")
    String to;

    @Option(names = "--limit", description = "How many at most (default: 100).")
    @Nullable
    Integer limit;

    @Override
    public Integer call() throws IOException {
        TopicPath[] paths = Api.connect()
                .get(
                        Route.to("schemes", scheme, "paths")
                                .with("from", from)
                                .with("to", to)
                                .with("limit", limit),
                        TopicPath[].class);
        for (TopicPath path : paths) {
            Terminal.print(path.topics().stream().map(TopicName::label).collect(joining(" - ")));
        }
        if (paths.length == 0) {
            Terminal.say("No parent links connect these topics.");
        }
        return 0;
    }
}
