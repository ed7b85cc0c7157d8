package org.topicary.cli.scheme;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.topicary.api.ontology.HistoryRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.scheme.Release;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "releases", description = "Lists a scheme's releases, the newest first.")
public final class ReleasesCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCHEME")
    String scheme;

    @Override
    public Integer call() throws IOException {
        var rows = new ArrayList<>(List.of(List.of("VERSION", "RELEASED", "TOPICS", "TRIPLES", "HASH")));
        for (Release release : Api.connect().call(HistoryRoutes.class, routes -> routes.releases(scheme))) {
            rows.add(List.of(
                    release.version(),
                    release.releasedAt().truncatedTo(ChronoUnit.SECONDS).toString(),
                    String.valueOf(release.topicCount()),
                    String.valueOf(release.tripleCount()),
                    release.hash()));
        }
        Terminal.table(rows);
        return 0;
    }
}
