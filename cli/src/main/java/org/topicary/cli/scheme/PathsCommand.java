package org.topicary.cli.scheme;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.ontology.PathRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.scheme.PathPage;
import org.topicary.contracts.scheme.TopicName;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "paths",
        description = "Lists the shortest paths between two topics, or the ways up from one to the roots.")
public final class PathsCommand implements Callable<Integer> {
    private static final int PER_PAGE = 1000;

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
        int wanted = requireNonNullElse(limit, 100);

        if (wanted < 1) {
            throw new Failure("--limit must be at least 1, not " + wanted + ".");
        }
        Api api = Api.connect();
        int printed = 0;
        String after = null;
        PathPage page;
        do {
            var range = new PageQuery(Math.min(wanted - printed, PER_PAGE), after);
            page = api.call(
                    PathRoutes.class,
                    routes -> to == null
                            ? routes.rootPaths(release.scheme, release.version, from, range)
                            : routes.shortestPaths(release.scheme, release.version, from, to, range));
            page.paths()
                    .forEach(path -> Terminal.print(
                            path.topics().stream().map(TopicName::label).collect(joining(" - "))));
            printed += page.paths().size();
            after = page.next();
        } while (after != null && printed < wanted);
        if (printed == 0) {
            Terminal.say(to == null ? "No parent links lead to a root." : "No parent links connect these topics.");
        } else if (after != null || !page.totalCountExact()) {
            Terminal.say(String.format(
                    Locale.ROOT,
                    "These are %,d of %s%,d paths.%s",
                    printed,
                    page.totalCountExact() ? "" : "more than ",
                    page.totalCount(),
                    after == null ? "" : " For more, raise --limit."));
        }
        return 0;
    }
}
