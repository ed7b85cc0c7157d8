package org.topicary.cli.conference;

import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.topicary.api.ontology.DuplicateRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Pages;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Constants;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.Duplicate;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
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
        DuplicateStatus expectedStatus;
    }

    @Command(description = "Lists pairs.")
    void list(
            @Option(
                            names = "--status",
                            paramLabel = "STATUS",
                            defaultValue = "proposed",
                            description = "proposed, which is the default, merged or distinct.")
                    DuplicateStatus status,
            @Option(names = "--kind", paramLabel = "KIND", description = "person or organisation.") @Nullable
                    AgentKind kind)
            throws IOException {
        var rows = new ArrayList<>(List.of(List.of("ID", "SCORE", "KEPT", "OTHER", "EVIDENCE")));
        Pages.all(Api.connect(), DuplicateRoutes.class, (routes, range) -> routes.duplicates(status, kind, range))
                .forEach(pair -> rows.add(List.of(
                        pair.id(),
                        String.format(Locale.ROOT, "%.2f", pair.score()),
                        pair.kept().id(),
                        pair.other().id(),
                        String.join(", ", pair.evidence()))));
        Terminal.table(rows);
    }

    @Command(description = "Merges a pair.")
    void merge(@Mixin Which pair) throws IOException {
        decide(routes -> routes.mergeDuplicate(pair.id, pair.expectedStatus));
    }

    @Command(aliases = "undo", description = "Rejects a proposed pair, or undoes a merge.")
    void separate(@Mixin Which pair) throws IOException {
        decide(routes -> routes.separateDuplicate(pair.id, pair.expectedStatus));
    }

    private static void decide(Function<DuplicateRoutes, Uni<Duplicate>> ruling) throws IOException {
        Duplicate pair = Api.connect().call(DuplicateRoutes.class, ruling);
        Terminal.say(pair.kept().id() + " and " + pair.other().id() + " are " + Constants.slug(pair.status()) + ".");
    }
}
