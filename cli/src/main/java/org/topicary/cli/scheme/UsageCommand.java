package org.topicary.cli.scheme;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.topicary.api.ontology.UsageRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.usage.Usage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "usage", description = "Counts a scheme's downloads and topic requests.")
public final class UsageCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCHEME")
    String scheme;

    @Option(names = "--days", description = "How far to look back (default: 365).")
    int days = 365;

    @Option(names = "--top", description = "How many topics to list (default: 25).")
    int top = 25;

    @Override
    public Integer call() throws IOException {
        Usage usage = Api.connect().call(UsageRoutes.class, routes -> routes.usage(scheme, days, top));
        var rows = new ArrayList<>(List.of(List.of("COUNT", "OF", "WHICH")));
        usage.downloads().forEach(count -> rows.add(List.of("" + count.count(), "downloads", count.format())));
        usage.topicRequests().forEach(count -> rows.add(List.of("" + count.count(), "topic requests", count.format())));
        usage.topTopics()
                .forEach(count -> rows.add(
                        List.of("" + count.count(), "topic", count.topic().label())));
        Terminal.table(rows);
        if (usage.topTopics().size() < usage.requestedTopicCount()) {
            Terminal.say(String.format(
                    Locale.ROOT,
                    "These are the top %,d of %,d topics. For more, raise --top.",
                    usage.topTopics().size(),
                    usage.requestedTopicCount()));
        }
        return 0;
    }
}
