package org.topicary.ontology.conference.publish;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.ConferenceReader;
import org.topicary.conference.directory.IdAssignment;
import org.topicary.conference.directory.PublishedConference;
import org.topicary.conference.graph.ShapeValidator;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Remarks;
import org.topicary.contracts.Json;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.ConferenceOptions;
import org.topicary.contracts.conference.PaperName;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.ontology.conference.lookup.Lookups;
import org.topicary.ontology.conference.store.AgentStore;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.platform.database.Database;
import org.topicary.platform.job.JobHandler;
import org.topicary.platform.job.JobRun;

/** Reads an upload, checks it and stages it. The upload, which has rejected papers and addresses, goes when the job ends. */
@Singleton
class StageJob implements JobHandler {
    static final String KIND = "conference-staging";

    private final Database database;
    private final DirectoryStore directories;
    private final StagedUploads stage;
    private final Lookups lookups;

    record Input(
            String name,
            StagedUploads.User user,
            String fileName,
            ConferenceOptions options,
            @Nullable String scheme) {}

    StageJob(Database database, DirectoryStore directories, StagedUploads stage, Lookups lookups) {
        this.stage = stage;
        this.database = database;
        this.directories = directories;
        this.lookups = lookups;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Completion run(JobRun job) {
        Input input = job.input(Input.class);
        var remarks = new Remarks();
        var intake = new ConferenceReader(remarks, count -> job.report("reading", count, null));
        Optional<Programme> published = directories.latest().find(input.name).map(PublishedConference::programme);
        Optional<StagingReport> staged = stage.reports(input.name, input.user).await().indefinitely().stream()
                .findFirst();
        Programme read = intake.read(
                input.name,
                input.options,
                input.fileName,
                job.upload(),
                published.or(() -> staged.map(stage::programme)).orElse(null));
        published.ifPresent(before -> noteMissingPapers(before, read, remarks));
        staged.filter(earlier -> !earlier.published())
                .ifPresent(earlier -> remarks.info(
                        "It takes the place of an upload of %d papers that was staged under this name.",
                        earlier.counts().papers()));
        Programme programme = lookups.complete(
                read, PublishedConference.year(input.name, read), remarks, step -> job.report(step, 0, null));
        if (input.scheme == null) {
            remarks.warn(
                    "No scheme is named, and the default one is not loaded, so the papers will not be tagged. Name one with `--scheme`.");
        }

        job.report("checking with SHACL", 0, null);
        ShapeValidator.check(input.name, programme, remarks);

        job.report("matching people and organisations", 0, null);
        var matches = new IdAssignment(input.name, programme, directories.latest(), database.await(AgentStore::claims));
        matches.corrections()
                .forEach(correction -> remarks.info(
                        "'%s' is taken as a correction of '%s', and keeps that IRI and its merges.",
                        correction.name(), correction.formerName()));
        var report = new StagingReport(
                input.name,
                job.id(),
                programme.conference().title(),
                input.scheme,
                programme
                        .counts()
                        .withAgents(matches.distinct(AgentKind.PERSON), matches.distinct(AgentKind.ORGANISATION)),
                matches.counts(AgentKind.PERSON),
                matches.counts(AgentKind.ORGANISATION),
                intake.read(),
                remarks.all(),
                programme.papers().stream()
                        .map(paper -> new PaperName(paper.key(), paper.title()))
                        .toList(),
                false,
                Instant.now());
        String stored = Json.write(programme);
        return session -> StagedUploads.put(session, input.user, stored, report).replaceWith(report);
    }

    private static void noteMissingPapers(Programme published, Programme upload, Remarks remarks) {
        Set<String> kept = upload.papers().stream().map(Programme.Article::key).collect(toSet());
        published.papers().stream()
                .filter(paper -> !kept.contains(paper.key()))
                .forEach(paper -> remarks.warn(
                        "The published paper %s, '%s', is not among those of this upload. Publishing takes it away.",
                        paper.key(), paper.title()));
    }
}
