package org.topicary.cli.operations;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.api.gateway.AllDeadLettersRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.status.DeadLetter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dead-letters", description = "Lists, replays or discards the Kafka records that could not be handled.")
public final class DeadLettersCommand {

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
        List<DeadLetter> letters =
                Api.connect().call(AllDeadLettersRoutes.class, routes -> routes.deadLetters(service, 1000));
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
            DeadLetter letter = api.call(AllDeadLettersRoutes.class, routes -> routes.replayDeadLetter(id));
            Terminal.print(id + " goes to " + letter.topic() + " again");
        }
    }

    @Command(description = "Takes each off the list.")
    void discard(@Parameters(paramLabel = "ID", arity = "1..*") List<String> ids) throws IOException {
        Api api = Api.connect();
        for (String id : ids) {
            Terminal.print(api.call(AllDeadLettersRoutes.class, routes -> routes.discardDeadLetter(id))
                            .id() + " is discarded");
        }
    }
}
