package org.topicary.cli.scheme;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.topicary.api.ontology.SchemeRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.scheme.Release;
import picocli.CommandLine.Command;

@Command(name = "schemes", description = "Lists the schemes and their current releases.")
public final class SchemesCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        var rows = new ArrayList<>(List.of(List.of("SCHEME", "VERSION", "TOPICS", "TITLE")));
        for (Release release : Api.connect().call(SchemeRoutes.class, SchemeRoutes::schemes)) {
            rows.add(List.of(
                    release.scheme(), release.version(), String.valueOf(release.topicCount()), release.title()));
        }
        Terminal.table(rows);
        return 0;
    }
}
