package org.topicary.cli.feedback;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.api.feedback.ContributionRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Pages;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Constants;
import org.topicary.contracts.Json;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.ContributionEdit;
import org.topicary.contracts.feedback.ContributionKind;
import org.topicary.contracts.feedback.Erasure;
import org.topicary.contracts.feedback.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "contributions", description = "Lists, edits, retracts, exports or erases your own feedback.")
public final class ContributionsCommand {
    private static final String REVISION = "Refuses if it has changed since this revision, which the export gives.";

    @Command(description = "Lists your contributions, the newest first.")
    void list() throws IOException {
        print(Pages.all(
                Api.connect(), ContributionRoutes.class, (routes, range) -> routes.myContributions(null, range)));
    }

    @Command(description = "Changes the text or the verdict of one.")
    void edit(
            @Parameters(paramLabel = "ID") String id,
            @Option(names = "--text", paramLabel = "TEXT") @Nullable String text,
            @Option(names = "--as", paramLabel = "VERDICT") @Nullable Verdict verdict,
            @Option(names = "--revision", paramLabel = "N", description = REVISION) @Nullable Integer revision)
            throws IOException {
        Api.connect()
                .call(
                        ContributionRoutes.class,
                        routes -> routes.editContribution(id, new ContributionEdit(text, verdict, null, revision)));
    }

    @Command(description = "Takes one back.")
    void retract(
            @Parameters(paramLabel = "ID") String id,
            @Option(names = "--revision", paramLabel = "N", description = REVISION) @Nullable Integer revision)
            throws IOException {
        Api.connect().call(ContributionRoutes.class, routes -> routes.retract(id, revision));
    }

    @Command(description = "Prints all that is held about you, as JSON.")
    void export() throws IOException {
        Terminal.printData(Json.write(Api.connect().call(ContributionRoutes.class, ContributionRoutes::export)));
    }

    @Command(description = "Erases all your contributions, or all of one kind, for good.")
    void erase(
            @Option(names = "--all", required = true, description = "Confirms it.") boolean all,
            @Option(names = "--kind", paramLabel = "KIND", description = "comment, rating, suggestion or remark.")
                    @Nullable
                    ContributionKind kind,
            @Option(names = "--count", paramLabel = "N", description = "Refuses if there are more or fewer.") @Nullable
                    Integer count)
            throws IOException {
        Erasure erased = Api.connect().call(ContributionRoutes.class, routes -> routes.erase(all, kind, count));
        Terminal.say("Contributions erased: " + erased.contributions() + ".");
    }

    static void print(List<Contribution> contributions) {
        var rows = new ArrayList<>(List.of(List.of("ID", "SCHEME", "BY", "KIND", "STATE", "ABOUT", "TEXT")));
        contributions.forEach(each -> rows.add(List.of(
                each.id(),
                each.scheme(),
                each.author(),
                Constants.slug(each.kind()),
                each.verdict() != null
                        ? Constants.slug(each.verdict())
                        : each.status() != null ? Constants.slug(each.status()) : "",
                each.summary()
                        + (each.amendment() == null
                                ? ""
                                : ", amended to: " + each.amendment().describe()),
                requireNonNullElse(each.text(), "").replaceAll("\\s+", " "))));
        Terminal.table(rows);
    }
}
