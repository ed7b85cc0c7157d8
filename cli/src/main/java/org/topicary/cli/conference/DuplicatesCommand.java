package org.topicary.cli.conference;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Pages;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Constants;
import org.topicary.contracts.conference.Duplicate;
import org.topicary.contracts.conference.DuplicatePage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "duplicates", description = "Reviews the people and organisations that may be recorded twice.")
public final class DuplicatesCommand {
    static final class Which {
        @Parameters(paramLabel = "ID")
        String id;

        @Option(names = "--expected-status", paramLabel = "STATUS", description = "Only if the pair still has it.")
        @Nullable
        String expectedStatus;
    }

    @Command(description = "Lists pairs.")
    void list(
            @Option(
                            names = "--status",
                            paramLabel = "STATUS",
                            description = "proposed, which is the default, merged or distinct.")
                    @Nullable
                    String status,
            @Option(names = "--kind", paramLabel = "KIND", description = "person or organisation.") @Nullable
                    String kind)
            throws IOException {
        var rows = new ArrayList<>(List.of(List.of("ID", "SCORE", "KEPT", "OTHER", "EVIDENCE")));
        Pages.forEach(
                Api.connect(),
                Route.to("duplicates").with("status", status).with("kind", kind),
                DuplicatePage.class,
                DuplicatePage::next,
                page -> page.duplicates()
                        .forEach(pair -> rows.add(List.of(
                                pair.id(),
                                String.format(Locale.ROOT, "%.2f", pair.score()),
                                pair.kept().id(),
                                pair.other().id(),
                                String.join(", ", pair.evidence())))));
        Terminal.table(rows);
    }

    @Command(description = "Merges a pair.")
    void merge(@Mixin Which pair) throws IOException {
        decide(pair, "merge");
    }

    @Command(aliases = "undo", description = "Rejects a proposed pair, or undoes a merge.")
    void separate(@Mixin Which pair) throws IOException {
        decide(pair, "separate");
    }

    private static void decide(Which which, String ruling) throws IOException {
        Duplicate pair = Api.connect()
                .submit(
                        "POST",
                        Route.to("duplicates", which.id, ruling).with("expectedStatus", which.expectedStatus),
                        null,
                        Duplicate.class);
        Terminal.say(pair.kept().id() + " and " + pair.other().id() + " are " + Constants.slug(pair.status()) + ".");
    }
}
