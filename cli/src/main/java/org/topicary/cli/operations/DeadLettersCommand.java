package org.topicary.cli.operations;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.status.DeadLetter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dead-letters", description = "Lists, replays or discards the Kafka records that could not be handled.")
public final class DeadLettersCommand {
    private static final String ROUTE = "dead-letters";

    enum Format {
        TABLE,
        JSONL
    }

    @Command(description = "Lists the oldest 1,000. JSON Lines has the records too.")
    void list(
            @Option(names = "--service", description = "Only those of this service.") @Nullable String service,
            @Option(names = "--format", defaultValue = "table", description = "table (the default) or jsonl.")
                    Format format)
            throws IOException {
        List<DeadLetter> letters = List.of(
                Api.connect().get(Route.to(ROUTE).with("service", service).with("first", 1000), DeadLetter[].class));
        if (format == Format.JSONL) {
            letters.forEach(letter -> Terminal.printData(Json.write(letter)));
        } else if (letters.isEmpty()) {
            Terminal.say("There are no dead letters.");
        } else {
            var rows = new ArrayList<>(List.of(List.of("ID", "SET ASIDE", "TOPIC", "REASON")));
            letters.forEach(letter -> rows.add(List.of(
                    letter.id(),
                    letter.setAsideAt().toString(),
                    letter.topic(),
                    letter.reason().replace('\n', ' '))));
            Terminal.table(rows);
        }
    }

    @Command(description = "Sends each to its topic again. One that still cannot be handled comes back under a new id.")
    void replay(@Parameters(paramLabel = "ID", arity = "1..*") List<String> ids) throws IOException {
        Api api = Api.connect();
        for (String id : ids) {
            DeadLetter letter = api.submit("POST", Route.to(ROUTE, id, "replay"), null, DeadLetter.class);
            Terminal.print(id + " goes to " + letter.topic() + " again");
        }
    }

    @Command(description = "Takes each off the list.")
    void discard(@Parameters(paramLabel = "ID", arity = "1..*") List<String> ids) throws IOException {
        Api api = Api.connect();
        for (String id : ids) {
            Terminal.print(api.submit("DELETE", Route.to(ROUTE, id), null, DeadLetter.class)
                            .id() + " is discarded");
        }
    }
}
