package org.topicary.cli.feedback;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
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
        String format = file.toString().toLowerCase(Locale.ROOT).endsWith(".csv") ? "csv" : "xlsx";
        try (InputStream sheet = Api.connect()
                .download(Route.to("schemes", scheme, "review-sheet")
                        .with("topic", topic)
                        .with("format", format))) {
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
        Route route = Route.to("schemes", scheme, "review-sheet").with("fileName", file.getFileName());
        SheetReport report =
                Api.connect().post(route, BodyPublishers.ofByteArray(Files.readAllBytes(file)), SheetReport.class);
        report.notes().forEach(Terminal::say);
        report.suggestions().forEach(suggestion -> Terminal.print(suggestion.proposal() + "\t" + suggestion.summary()));
        Terminal.say("Proposals: " + report.suggestions().size() + ". Ratings: " + report.ratings() + ".");
    }
}
