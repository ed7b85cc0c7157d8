package org.topicary.cli.collection;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.ReportQuery;
import org.topicary.api.classifier.ReportQueryBuilder;
import org.topicary.api.classifier.ReportRoutes;
import org.topicary.api.classifier.ReportRoutes.ReportFormat;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.collection.Submission;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.contracts.collection.VolumeReport.ReportTopic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Prints the main topics of a collection, or of one of its volumes.")
public final class ReportCommand implements Callable<Integer> {
    @Mixin
    Which which;

    @Option(names = "--volume", paramLabel = "VOLUME", description = "A file or a book title.")
    @Nullable
    String volume;

    @Option(names = "--size", paramLabel = "N", description = "How many topics (default: 15).")
    @Nullable
    Integer size;

    @Option(names = "--map-to", paramLabel = "SCHEME", description = "Gives the topics in that scheme's codes too.")
    @Nullable
    String mapTo;

    @Option(names = "--format", description = "table (the default), json, csv or onix.")
    Format format = Format.TABLE;

    @Option(names = "--submit", description = "Submits the ticked topics first.")
    boolean submit;

    @Option(
            names = "--tick",
            paramLabel = "TOPIC",
            description = "Adds a topic: with --submit for good, and else to what is printed. May be repeated.")
    List<String> tick = new ArrayList<>();

    @Option(names = "--untick", paramLabel = "TOPIC", description = "Likewise, declines one of the report's.")
    List<String> untick = new ArrayList<>();

    @Option(
            names = "--revision",
            paramLabel = "REVISION",
            description = "That of the report which you have read. If the report has changed since, the command fails.")
    @Nullable
    String revision;

    enum Format {
        TABLE,
        JSON,
        CSV,
        ONIX
    }

    @Override
    public Integer call() throws IOException {
        Api api = Api.connect();
        var query = ReportQueryBuilder.builder()
                .scheme(which.scheme)
                .volume(volume)
                .size(size)
                .mapTo(mapTo)
                .revision(revision);
        if (submit) {
            submit(api, Json.read(fetch(api, query.build(), ReportFormat.JSON), VolumeReport.class));
            query.revision(null);
        } else {
            query.tick(tick).untick(untick);
        }
        if (format == Format.TABLE) {
            print(Json.read(fetch(api, query.build(), ReportFormat.JSON), VolumeReport.class));
        } else {
            Terminal.printData(fetch(api, query.build(), ReportFormat.valueOf(format.name()))
                    .stripTrailing());
        }
        return 0;
    }

    private String fetch(Api api, ReportQuery query, ReportFormat wanted) {
        return api.text(ReportRoutes.class, routes -> routes.report(which.collection, query, wanted));
    }

    private void submit(Api api, VolumeReport report) {
        var topics = new ArrayList<>(
                report.topics().stream().filter(ReportTopic::ticked).toList());
        for (String name : untick) {
            if (!topics.removeIf(
                    topic -> topic.label().equalsIgnoreCase(name) || topic.iri().equals(name))) {
                throw new Failure("'" + name + "' is not ticked in the report.");
            }
        }
        List<String> chosen = Stream.concat(topics.stream().map(ReportTopic::iri), tick.stream())
                .toList();
        var submission = new Submission(volume, which.scheme, chosen, mapTo, size, report.revision());
        api.call(ReportRoutes.class, routes -> routes.submitReport(which.collection, submission));
        Terminal.say("Submitted.");
    }

    private static void print(VolumeReport report) {
        if (report.untagged() > 0) {
            throw new Failure("The papers are still being tagged with " + report.scheme()
                    + ", so there is no report yet. `topicary collection list` shows when that has ended.");
        }
        Terminal.say(String.format(
                Locale.ROOT,
                "%s: %,d papers, of which these topics of %s %s cover %s.%s",
                report.volume() == null ? report.collection() : report.volume().name(),
                report.papers(),
                report.scheme(),
                report.version(),
                Which.percent(report.coverage()),
                report.previous() == null
                        ? ""
                        : " The change is since " + report.previous().name() + "."));
        Terminal.say(String.format(
                Locale.ROOT,
                "These are %,d of their %,d topics, at revision %s. PAPERS and SHARE count a topic without its sub-topics.",
                report.topics().size(),
                report.topicCount(),
                report.revision()));
        var rows = new ArrayList<>(
                List.of(List.of("TOPIC", "PAPERS", "SHARE", "CHANGE", "TICKED", "UNDER", "WITH SUB-TOPICS")));
        for (ReportTopic topic : report.topics()) {
            String parent = report.topics().stream()
                    .filter(other -> other.iri().equals(topic.parent()))
                    .map(ReportTopic::label)
                    .findFirst()
                    .orElse("");
            rows.add(List.of(
                    topic.label(),
                    "" + topic.papers(),
                    Which.percent(topic.share()),
                    topic.change() == null ? "" : String.format(Locale.ROOT, "%+.1f", 100 * topic.change()),
                    topic.ticked() ? "yes" : "no",
                    parent,
                    "" + topic.papersWithDescendants()));
        }
        Terminal.table(rows);
        if (report.codes() != null) {
            Terminal.print("\nIn " + report.codes().scheme() + ":");
            Terminal.table(report.codes().topics().stream()
                    .map(code -> List.of(requireNonNullElse(code.code(), code.iri()), code.label()))
                    .toList());
        }
    }
}
