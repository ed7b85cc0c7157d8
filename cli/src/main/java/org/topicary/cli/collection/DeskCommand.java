package org.topicary.cli.collection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.topicary.api.classifier.DeskRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.correction.UncheckedPaper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "desk",
        description = "Lists the papers that nobody has checked, those that the tagger is least sure of first.")
final class DeskCommand implements Callable<Integer> {
    @Mixin
    Which which = new Which();

    @Mixin
    Top top = new Top();

    @Override
    public Integer call() throws IOException {
        which.warnIfBeingTagged();
        Api api = Api.connect();
        List<UncheckedPaper> papers = top.of(
                "unchecked papers",
                page -> api.call(
                        DeskRoutes.class,
                        routes -> routes.uncheckedPapers(which.collection, which.scheme, page.first(), page.after())));
        var rows = new ArrayList<>(List.of(List.of("CERTAINTY", "KEY", "ID", "TITLE")));
        papers.forEach(paper -> rows.add(List.of(
                String.format(Locale.ROOT, "%.2f", paper.certainty()),
                paper.key(),
                Objects.toString(paper.id(), ""),
                Objects.toString(paper.title(), ""))));
        Terminal.table(rows);

        return 0;
    }
}
