package org.topicary.cli.feedback;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.topicary.api.feedback.SheetRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.feedback.SheetReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "sheet", description = "Sends a branch out for review as a spreadsheet, and takes the answers in.")
public final class SheetCommand {
    @Command(
            name = "export",
            description = "Writes a topic's branch to a new file, as CSV if its name ends so, and else as a workbook.")
    void export(
            @Parameters(index = "0", paramLabel = "SCHEME") String scheme,
            @Parameters(index = "1", paramLabel = "TOPIC") String topic,
            @Parameters(index = "2", paramLabel = "FILE") Path file)
            throws IOException {
        if (Files.exists(file)) {
            throw new Failure(file + " exists, and may hold answers. Name another file.");
        }
        var format = file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                ? SheetRoutes.SheetFormat.CSV
                : SheetRoutes.SheetFormat.XLSX;
        try (InputStream sheet =
                Api.connect().download(SheetRoutes.class, routes -> routes.reviewSheet(scheme, topic, format))) {
            Files.write(file, sheet.readAllBytes());
        }
    }

    @Command(
            name = "import",
            description = "Turns the answers in a sheet into proposals and ratings, and lists the proposals.")
    void takeIn(
            @Parameters(index = "0", paramLabel = "SCHEME") String scheme,
            @Parameters(index = "1", paramLabel = "FILE") Path file)
            throws IOException {
        byte[] sheet = Files.readAllBytes(file);
        SheetReport report = Api.connect()
                .call(
                        SheetRoutes.class,
                        routes -> routes.returnSheet(scheme, String.valueOf(file.getFileName()), sheet));
        report.notes().forEach(Terminal::say);
        report.suggestions().forEach(suggestion -> Terminal.print(suggestion.proposal() + "\t" + suggestion.summary()));
        Terminal.say("Proposals: " + report.suggestions().size() + ". Ratings: " + report.ratings() + ".");
    }
}
