package org.topicary.cli.conference;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.api.gateway.OverviewRoutes;
import org.topicary.api.ontology.AgentRoutes;
import org.topicary.api.ontology.ConferenceBaseRoutes;
import org.topicary.api.ontology.ConferenceListRoutes;
import org.topicary.api.ontology.ConferenceQuery;
import org.topicary.api.ontology.ConferenceQueryBuilder;
import org.topicary.api.ontology.ConferenceRoutes;
import org.topicary.api.ontology.PublishRoutes;
import org.topicary.api.ontology.StagedRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Pages;
import org.topicary.cli.api.Waiting;
import org.topicary.cli.classify.Upload;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Pause;
import org.topicary.cli.terminal.ProgressBar;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Constants;
import org.topicary.contracts.Json;
import org.topicary.contracts.conference.Conference;
import org.topicary.contracts.conference.ConferenceCounts;
import org.topicary.contracts.conference.NewConferenceBase;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.contracts.scheme.ExportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "conference", description = "Stages conferences, and publishes them as linked data.")
public final class ConferenceCommand {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration OUTAGE = Duration.ofSeconds(45);
    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final String STAGED = "Only if this is still the id of its report.";

    /** What an export does not say itself. */
    static final class Details {
        @Option(
                names = "--scheme",
                paramLabel = "SCHEME",
                description = "Tags its papers. By default it is the one that it had, or the configured one.")
        @Nullable
        String scheme;

        @Option(names = "--title", paramLabel = "TITLE")
        @Nullable
        String title;

        @Option(names = "--series", paramLabel = "SERIES", description = "By default its name without the year.")
        @Nullable
        String series;

        @Option(names = "--start", paramLabel = "DAY", description = "As 2026-05-31.")
        @Nullable
        String start;

        @Option(names = "--end", paramLabel = "DAY")
        @Nullable
        String end;

        @Option(
                names = "--accept",
                paramLabel = "DECISION",
                description =
                        "Decisions that mean acceptance too, as in poster,demo, or `all` for a table without decisions.")
        List<String> accept = new ArrayList<>();

        ConferenceQuery query() {
            return ConferenceQueryBuilder.builder()
                    .scheme(scheme)
                    .title(title)
                    .series(series)
                    .start(start)
                    .end(end)
                    .accept(accept)
                    .build();
        }
    }

    @Command(description = "Stages an EasyChair export or an RDF dump, and prints its report.")
    void add(
            @Parameters(index = "0", paramLabel = "NAME") String name,
            @Parameters(
                            index = "1..*",
                            arity = "1..*",
                            paramLabel = "FILE",
                            description = "All its files, a workbook, an archive or a folder.")
                    List<Path> files,
            @Mixin Details details)
            throws IOException {
        Api api = Api.connect();
        Upload upload = Upload.of(files);
        InputStream file = upload.open();
        StagingReport report = Waiting.forJob(
                        api,
                        api.call(
                                PublishRoutes.class,
                                routes -> routes.stageConference(name, details.query(), upload.name(), file)))
                .resultAs(StagingReport.class);
        print(report);
        if (!report.publishable()) {
            throw new Failure(
                    "It is staged, but cannot be published with these errors. Mend the files, and add them again.");
        }
        Terminal.say("It is staged. An editor publishes it with `topicary conference publish " + name + "`.");
    }

    @Command(description = "Prints the report of the latest upload.")
    void report(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--json", description = "As JSON, with its papers.") boolean json)
            throws IOException {
        StagingReport report = Api.connect().call(PublishRoutes.class, routes -> routes.stagedConference(name));
        if (json) {
            Terminal.printData(Json.write(report));
        } else {
            print(report);
        }
    }

    @Command(
            description =
                    "Publishes the latest upload in the place of any before it, and waits for its papers' topics.")
    void publish(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--staged", paramLabel = "ID", description = STAGED) @Nullable String staged)
            throws IOException {
        Api api = Api.connect();
        Waiting.forJob(api, api.call(PublishRoutes.class, routes -> routes.publishConference(name, staged)));
        Conference conference = whenTagged(api, name);
        Terminal.say(String.format(
                Locale.ROOT,
                "Published %s, with %,d papers. Its graph is <%s>.",
                name,
                conference.paperCount(),
                conference.graph()));
        Terminal.print(conference.iri());
    }

    @Command(description = "Lists the published conferences.")
    void list(
            @Option(names = "--series", paramLabel = "SERIES") @Nullable String series,
            @Option(names = "--staged", description = "Those that wait for an editor instead.") boolean staged)
            throws IOException {
        Api api = Api.connect();
        Stream<List<String>> rows = staged
                ? api.call(StagedRoutes.class, StagedRoutes::stagedConferences).stream()
                        .map(each -> List.of(
                                each.name(),
                                "" + each.counts().papers(),
                                Objects.toString(each.scheme(), ""),
                                each.title()))
                : api.call(ConferenceListRoutes.class, routes -> routes.conferences(series)).stream()
                        .map(each -> List.of(
                                each.name(),
                                "" + each.paperCount(),
                                Objects.toString(each.scheme(), "") + (each.ready() ? "" : " (being tagged)"),
                                each.title()));
        Terminal.table(Stream.concat(Stream.of(List.of("NAME", "PAPERS", "SCHEME", "TITLE")), rows)
                .toList());
    }

    @Command(description = "Prints its papers with their authors and topics, as JSON Lines.")
    void papers(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--topic", paramLabel = "TOPIC", description = "Only those under it.") @Nullable
                    String topic)
            throws IOException {
        Pages.forEach(
                Api.connect(),
                ConferenceRoutes.class,
                (routes, range) -> routes.conferencePapers(name, topic, range),
                page -> {
                    page.papers().forEach(paper -> Terminal.printData(Json.write(paper)));
                    if (page.next() == null && page.beingTagged()) {
                        Terminal.say("The papers are still being tagged, so their topics are incomplete.");
                    }
                });
    }

    @Command(description = "Lists who held a role, such as general-chair, or one below it.")
    void roles(
            @Parameters(paramLabel = "ROLE", arity = "0..1") @Nullable String role,
            @Option(names = "--conference", paramLabel = "NAME") @Nullable String conference,
            @Option(names = "--series", paramLabel = "SERIES") @Nullable String series)
            throws IOException {
        var rows = new ArrayList<>(List.of(List.of("CONFERENCE", "ROLE", "PERSON", "NAME")));
        Pages.all(
                        Api.connect(),
                        AgentRoutes.class,
                        (routes, range) -> routes.appointments(role, conference, series, range))
                .forEach(post -> rows.add(List.of(
                        post.conference(),
                        post.role(),
                        post.person().id(),
                        post.person().name())));
        Terminal.table(rows);
    }

    @Command(description = "Prints its graph.")
    void export(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = "--format",
                            paramLabel = "FORMAT",
                            defaultValue = "ttl",
                            description = "nt, ttl, owl, jsonld or csv.")
                    ExportFormat format,
            @Option(names = "--aligned", description = "With the alignments materialised.") boolean aligned)
            throws IOException {
        Terminal.printFile(
                Api.connect().download(ConferenceRoutes.class, routes -> routes.conferenceDump(name, format, aligned)));
    }

    @Command(description = "Takes a conference out of every page, dump and query.")
    void withdraw(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = "--publication",
                            paramLabel = "ID",
                            description = "Only if this is still the id of its publication.")
                    @Nullable
                    String publication)
            throws IOException {
        Api.connect().call(PublishRoutes.class, routes -> routes.withdrawConference(name, publication));
        Terminal.say("Withdrew " + name + ".");
    }

    @Command(description = "Discards the latest upload. What is published stays.")
    void discard(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--staged", paramLabel = "ID", description = STAGED) @Nullable String staged)
            throws IOException {
        Api.connect().call(PublishRoutes.class, routes -> routes.discardConference(name, staged));
        Terminal.say("Discarded the upload of " + name + ".");
    }

    @Command(
            description =
                    "Prints what the IRIs of conferences begin with. An administrator changes that, and so every IRI, by giving another.")
    void base(
            @Parameters(
                            paramLabel = "ADDRESS",
                            arity = "0..1",
                            description = "The public one, as https://topicary.example.org.")
                    @Nullable
                    String address,
            @Option(names = "--expected", paramLabel = "ADDRESS", description = "Only if this is still the base.")
                    @Nullable
                    String expected)
            throws IOException {
        String base = Api.connect()
                .call(
                        ConferenceBaseRoutes.class,
                        routes -> address == null
                                ? routes.conferenceBase()
                                : routes.changeConferenceBase(new NewConferenceBase(address, expected)))
                .base();
        if (base == null) {
            Terminal.say("There is none yet. It will be the address by which the first conference is published.");
        } else {
            Terminal.print(base);
        }
    }

    /** A classifier that stays down tags the papers when it is back, so it is not waited for. */
    private static Conference whenTagged(Api api, String name) {
        Instant deadline = Instant.now().plus(PATIENCE);
        Instant lastUp = Instant.now();
        try (var progress = new ProgressBar()) {
            while (true) {
                Conference conference = api.call(ConferenceRoutes.class, routes -> routes.conference(name));
                if (conference.ready()) {
                    return conference;
                } else if (lastUp.plus(OUTAGE).isBefore(Instant.now())) {
                    Terminal.say("classifier-service is not ready. The papers get their topics when it is.");
                    return conference;
                } else if (Instant.now().isAfter(deadline)) {
                    throw new Failure("It is published, but after " + PATIENCE.toMinutes()
                            + " minutes its papers are still not tagged. See the log of classifier-service.");
                }
                if (lastUp.plus(OUTAGE.dividedBy(10)).isBefore(Instant.now())
                        && api.call(OverviewRoutes.class, OverviewRoutes::status).stream()
                                .anyMatch(service -> service.name().equals("classifier-service") && service.ready())) {
                    lastUp = Instant.now();
                }
                progress.show("tagging its papers", 0, null);
                Pause.of(POLL);
            }
        }
    }

    private static void print(StagingReport report) {
        ConferenceCounts counts = report.counts();
        report.read().forEach(Terminal::print);
        report.remarks().forEach(remark -> Terminal.print(Constants.slug(remark.severity()) + ": " + remark.message()));
        Terminal.print(String.format(
                Locale.ROOT,
                "%s: %,d papers, %,d of them with an author list; %,d events; %,d roles held",
                report.name(),
                counts.papers(),
                counts.authorLists(),
                counts.events(),
                counts.roles()));
        print("People", counts.people(), report.people());
        print("Organisations", counts.organisations(), report.organisations());
    }

    private static void print(String kind, int count, StagingReport.MatchCounts matches) {
        Terminal.print(String.format(
                Locale.ROOT,
                "%s: %,d; already known: %,d; doubtful pairs for review: %,d",
                kind,
                count,
                matches.known(),
                matches.doubtful()));
    }
}
