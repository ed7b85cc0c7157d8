package org.topicary.ontology.conference.publish;

import static java.util.stream.Collectors.toMap;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.topicary.conference.directory.ConferenceDirectory;
import org.topicary.conference.directory.IdAssignment;
import org.topicary.conference.directory.PublishedConference;
import org.topicary.conference.programme.Programme;
import org.topicary.contracts.Json;
import org.topicary.contracts.conference.Publication;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.ontology.conference.store.AgentStore;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.platform.database.Database;
import org.topicary.platform.job.JobHandler;
import org.topicary.platform.job.JobRun;
import org.topicary.platform.outbox.Outbox;

/** Publishes a staged conference, in the place of any that has its name. One transaction holds all of it. */
@Singleton
class PublishJob implements JobHandler {
    static final String KIND = "conference-publication";

    private final Database database;
    private final DirectoryStore directories;
    private final StagedUploads stage;
    private final Outbox outbox;

    /** The origin becomes the base of IRIs, if this is the first conference. */
    record Input(StagingReport report, String origin) {}

    PublishJob(Database database, DirectoryStore directories, StagedUploads stage, Outbox outbox) {
        this.database = database;
        this.directories = directories;
        this.stage = stage;
        this.outbox = outbox;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Completion run(JobRun job) {
        Input input = job.input(Input.class);
        StagingReport report = input.report;
        String name = report.name();
        Programme programme = stage.programme(report);

        job.report("matching people and organisations", 0, null);
        ConferenceDirectory directory = directories.latest();
        var matches = new IdAssignment(name, programme, directory, database.await(AgentStore::claims));
        var content = new PublishedConference.Content(
                name,
                job.id(),
                report.id(),
                report.scheme(),
                programme,
                matches.ids(),
                report.read(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS));
        String stored = Json.write(content);
        String topics = Json.write(new PublishedConference.Topics(
                directory.find(name).map(before -> stillValid(before, content)).orElse(Map.of())));
        var publication = new Publication(
                name, job.id(), report.scheme(), programme.papers().size(), false);
        return session -> DirectoryStore.lock(session, directory)
                .chain(() -> DirectoryStore.base(session))
                .chain(base -> DirectoryStore.setBase(session, base.orElse(input.origin)))
                .chain(() -> DirectoryStore.put(session, publication, report.id(), stored, topics))
                .chain(() -> AgentStore.claim(session, name, matches.ids()))
                .chain(() -> AgentStore.put(session, matches.pairs()))
                .chain(() -> DirectoryStore.changed(session))
                .chain(() -> outbox.add(session, EventType.CONFERENCE_PUBLISHED, name, publication))
                .replaceWith(publication);
    }

    /** A paper that is still there keeps its topics until its new ones have come. */
    private static Map<String, List<TopicName>> stillValid(
            PublishedConference before, PublishedConference.Content now) {
        Map<String, String> titles =
                before.programme().papers().stream().collect(toMap(Programme.Article::key, Programme.Article::title));
        return now.programme().papers().stream()
                .filter(paper -> Objects.equals(now.scheme(), before.content().scheme())
                        && paper.title().equals(titles.get(paper.key())))
                .collect(toMap(Programme.Article::key, paper -> before.topics().getOrDefault(paper.key(), List.of())));
    }
}
