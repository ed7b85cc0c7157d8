package org.topicary.cli.collection;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Pages;
import org.topicary.cli.api.Route;
import org.topicary.cli.api.Waiting;
import org.topicary.cli.classify.Upload;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.collection.AddReport;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.PaperPage;
import org.topicary.contracts.collection.Removal;
import org.topicary.contracts.collection.VolumeKind;
import org.topicary.contracts.collection.VolumePage;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.model.ModelVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "collection",
        description = "Stores, lists, corrects, publishes and deletes sets of papers.",
        subcommands = {CorrectCommand.class, CorrectionsCommand.class, DeskCommand.class})
public final class CollectionCommand {
    private static final String MODE = "fast, which a collection begins with, or best.";
    private static final String PIN =
            "Pins what tags it: NAME@VERSION, NAME for whichever version is the latest, or untrained.";
    private static final String EXPECTED_PAPERS = "Deletes nothing unless it is so many papers.";

    @Command(
            description =
                    "Adds papers to a collection, which it makes if need be. A record with the DOI or id and the title of a stored paper updates it.")
    void add(
            @Parameters(index = "0", paramLabel = "NAME") String name,
            @Parameters(
                            index = "1..*",
                            arity = "1..*",
                            paramLabel = "FILE",
                            description = "Files, archives or folders.")
                    List<Path> files,
            @Option(
                            names = "--scheme",
                            paramLabel = "SCHEME",
                            description = "Tags the collection with it, from now on.")
                    @Nullable
                    String scheme,
            @Option(names = "--mode", paramLabel = "MODE", description = MODE) @Nullable Mode mode,
            @Option(names = "--model", paramLabel = "MODEL", description = PIN) @Nullable String model,
            @Option(
                            names = "--volume",
                            paramLabel = "VOLUME",
                            description = "A file's volume for the new papers to join. Left out, each file is one.")
                    @Nullable
                    String volume,
            @Option(names = "--new", description = "Fails if you have a collection of this name.") boolean create)
            throws IOException {
        Api api = Api.connect();
        Upload upload = Upload.of(files);
        Route route = Route.to("collections", name, "papers")
                .with("scheme", scheme)
                .with("mode", mode)
                .with("model", model)
                .with("volume", volume)
                .with("create", create ? true : null)
                .with("fileName", upload.name());
        AddReport report = Waiting.forJob(api, api.post(route, BodyPublishers.ofFile(upload.file()), Job.class))
                .resultAs(AddReport.class);
        report.notes().forEach(Terminal::say);
        Terminal.print(String.format(
                Locale.ROOT,
                "%s: %,d papers added, %,d updated, %,d unchanged",
                name,
                report.added(),
                report.updated(),
                report.unchanged()));
        if (report.errors() > 0) {
            throw new Failure("Records that could not be read: " + report.errors()
                    + ". The rest are stored. Mend those, and add the files again.");
        }
    }

    @Command(description = "Tags a collection with a scheme, now and after each of its releases.")
    void tag(
            @Parameters(index = "0", paramLabel = "NAME") String name,
            @Parameters(index = "1", paramLabel = "SCHEME") String scheme,
            @Option(names = "--mode", paramLabel = "MODE", description = MODE) @Nullable Mode mode,
            @Option(names = "--model", paramLabel = "MODEL", description = PIN) @Nullable String model,
            @Option(names = "--unpin", description = "Follows the scheme's model in use again.") boolean unpin)
            throws IOException {
        Api api = Api.connect();
        Waiting.forJob(
                api,
                api.submit(
                        "PUT",
                        Route.to("collections", name, "taggings", scheme)
                                .with("mode", mode)
                                .with("model", model)
                                .with("unpin", unpin ? true : null),
                        null,
                        Job.class));
    }

    @Command(description = "Lists your collections, and the published ones.")
    void list() throws IOException {
        var rows = new ArrayList<>(List.of(List.of("NAME", "PAPERS", "SCHEMES", "PUBLISHED", "ID")));
        for (PaperCollection each : Api.connect().get(Route.to("collections"), PaperCollection[].class)) {
            String schemes =
                    each.taggings().stream().map(CollectionCommand::describe).collect(joining(", "));
            rows.add(List.of(each.name(), "" + each.paperCount(), schemes, each.published() ? "yes" : "no", each.id()));
        }
        Terminal.table(rows);
    }

    @Command(description = "Prints papers, as JSON Lines.")
    void papers(
            @Mixin Which which,
            @Mixin Years years,
            @Option(names = "--topic", paramLabel = "TOPIC", description = "Only those under it.") @Nullable
                    String topic,
            @Option(names = "--volume", paramLabel = "VOLUME") @Nullable String volume)
            throws IOException {
        which.warnIfBeingTagged();
        Pages.forEach(
                Api.connect(),
                years.on(which.route("papers")).with("topic", topic).with("volume", volume),
                PaperPage.class,
                PaperPage::next,
                page -> page.papers().forEach(paper -> Terminal.printData(Json.write(paper))));
    }

    @Command(description = "Lists volumes.")
    void volumes(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--by", paramLabel = "KIND", description = "file or title.") @Nullable VolumeKind by)
            throws IOException {
        var rows = new ArrayList<>(List.of(List.of("YEAR", "PAPERS", "VOLUME")));
        Pages.forEach(
                Api.connect(),
                Route.to("collections", name, "volumes").with("by", by),
                VolumePage.class,
                VolumePage::next,
                page -> {
                    page.volumes()
                            .forEach(volume -> rows.add(
                                    List.of(Objects.toString(volume.year(), ""), "" + volume.papers(), volume.name())));
                    if (page.next() == null && page.papersInNoVolume() > 0) {
                        Terminal.say(String.format(
                                Locale.ROOT,
                                "Papers that name no book or journal, and so are in none of these: %,d.",
                                page.papersInNoVolume()));
                    }
                });
        Terminal.table(rows);
    }

    @Command(description = "Removes papers, or a volume.")
    void remove(
            @Parameters(index = "0", paramLabel = "NAME") String name,
            @Parameters(index = "1..*", paramLabel = "PAPER", description = "An id, a DOI or a key.") @Nullable
                    List<String> papers,
            @Option(names = "--volume", paramLabel = "VOLUME") @Nullable String volume,
            @Option(names = "--expected-papers", paramLabel = "N", description = EXPECTED_PAPERS) @Nullable
                    Integer expectedPapers)
            throws IOException {
        Route route =
                Route.to("collections", name, "papers").with("volume", volume).with("expectedPapers", expectedPapers);
        for (String paper : requireNonNullElse(papers, List.<String>of())) {
            route = route.with("id", paper);
        }
        delete(route);
    }

    @Command(description = "Lets everybody read a collection.")
    void publish(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--undo", description = "Makes it private again.") boolean undo)
            throws IOException {
        Api.connect()
                .submit(
                        "PUT",
                        Route.to("collections", name, "published", String.valueOf(!undo)),
                        null,
                        PaperCollection.class);
    }

    @Command(name = "delete", description = "Deletes a collection with all its papers.")
    void deleteCollection(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--expected-papers", paramLabel = "N", description = EXPECTED_PAPERS) @Nullable
                    Integer expectedPapers)
            throws IOException {
        delete(Route.to("collections", name).with("expectedPapers", expectedPapers));
    }

    private static String describe(PaperCollection.Tagging tagging) {
        String model = tagging.model() == null
                ? " (pinned to " + tagging.pinnedModel() + ", which is gone)"
                : tagging.pinnedModel() != null
                        ? " pinned to " + tagging.model()
                        : tagging.model().equals(ModelVersion.UNTRAINED) ? "" : " by " + tagging.model();
        return tagging.scheme() + model + (tagging.upToDate() || tagging.model() == null ? "" : " (being tagged)");
    }

    private static void delete(Route route) throws IOException {
        Terminal.say(String.format(
                Locale.ROOT,
                "Papers removed: %,d.",
                Api.connect().submit("DELETE", route, null, Removal.class).papers()));
    }
}
