package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.topicary.e2e.Stack.problem;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.topicary.contracts.collection.Submission;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.scheme.SchemeDeletion;
import org.topicary.testing.Fixtures;
import org.topicary.testing.KafkaTopics;
import org.topicary.testing.LongTests;

/** What needs other servers or settings than the shared stack has, or a service that goes down. */
@RunsFirst
@Order(SpareStack.LAST + 4)
@Tag(LongTests.RECOVERY)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ManagedStackIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String BASE = "https://topics.example.org/";

    private final ManagedStack managed = new ManagedStack();
    private final MockCrossref crossref = new MockCrossref();
    private final Stack stack = managed.stack;
    private final Client admin = Client.of(stack, "admin", "admin");

    ManagedStackIT() throws IOException {}

    @BeforeAll
    void start() throws Exception {
        managed.up(Map.of("TOPICARY_SCHEMES_BASE", BASE, "TOPICARY_CONFERENCES_CROSSREF", crossref.url()));
    }

    @AfterAll
    void stop() {
        managed.close();
        crossref.close();
    }

    /** It comes first, while the stack still counts as empty. */
    @Test
    @Order(1)
    void overTlsWithoutAnAuthorityAnOwnerWhoDoesNotOwnPublicRestoresAndACheckNamesAMissingPrivilege() throws Exception {
        assertThatThrownBy(() ->
                        DriverManager.getConnection("jdbc:" + managed.databaseUrl("postgres") + "?sslmode=disable"))
                .hasMessageContaining("no encryption");
        Path backup = stack.file("backup.zip", "");
        Loads.text(stack, "kept", Fixtures.FIELDS);
        String proposal = admin.suggest("kept", "Optics", PlainRelation.CHILD_OF, "Algebra")
                .proposal();
        stack.run("backup", backup).succeeded();
        stack.run("scheme", "delete", "kept", "--yes").succeeded();

        managed.execute("feedback-service", "revoke create on schema public from public, " + ManagedStack.OWNER);
        assertThat(stack.run("restore", backup, "--check").failed())
                .contains("feedback-service", "CREATE on the schema public");
        managed.execute("feedback-service", "grant create on schema public to " + ManagedStack.OWNER);

        assertThat(stack.run("restore", backup, "--check").succeeded()).contains("can be restored");
        problem(404, admin.send("GET", "schemes/kept", null));
        assertThat(stack.run("restore", backup).succeeded()).contains("is restored");
        assertThat(admin.send("GET", "proposals/" + proposal, null).body()).contains("Optics");
        assertThat(stack.run("topic", "kept", "Optics").succeeded()).contains("Physics");
    }

    @Test
    void theSettingGivesNewSchemesTheirBaseAlsoInAMappingsFiles() throws IOException {
        String source = Loads.text(stack, Fixtures.FIELDS);
        String target = Stack.newId("own");
        stack.run("load", stack.file("s.csv", Fixtures.SUBJECTS), "--as", target, "--base", "https://own.example.org")
                .succeeded();
        String mapping = "mappings/" + source + "/" + target;
        admin.call("POST", mapping + "/links", Map.of("source", "Optics", "target", "Optics"), MappingLink.class);

        assertThat(stack.run("topic", source, "Optics").succeeded())
                .contains(BASE + "schemes/" + source + "/topics/0201");
        assertThat(admin.send("GET", mapping + "/export?format=sssom", null).body())
                .contains(
                        "#mapping_set_id: \"" + BASE + mapping,
                        "\"schemes\": \"https://own.example.org/schemes/\"",
                        "\tschemes:" + target)
                .doesNotContain("topicary.invalid");
        assertThat(admin.send("GET", mapping + "/export?format=alignment", null).body())
                .contains(
                        "\"" + BASE + "schemes/" + source + "\"", "\"https://own.example.org/schemes/" + target + "\"")
                .doesNotContain("topicary.invalid");
    }

    @Test
    void ourTopicsAreCreatedAndAPublishersMissingOneIsNamedAndHoldsUpNoOther() throws Exception {
        var kafka = new KafkaTopics(managed.broker.address());
        try (Admin broker = Admin.create(Map.of("bootstrap.servers", kafka.broker()))) {
            Set<String> created = broker.listTopics().names().get();
            assertThat(created)
                    .containsAll(EventType.ownTopics())
                    .contains("dead-letter.classifier-service", "dead-letter.gateway");
            broker.createTopics(Stream.of(
                                    "paper.submitted.lone",
                                    "paper.submitted.pair",
                                    "paper.classified.pair",
                                    "volume.annotated.pair")
                            .map(topic -> new NewTopic(topic, 1, (short) 1))
                            .toList())
                    .all()
                    .get();
        }
        String scheme = Schemes.load(stack, "animals", "cats", "dogs");
        String paper = """
                {"scheme": "%s", "options": {"mode": "FAST"}, "paper": {"title": "On cats"}}""".formatted(scheme);

        for (String name : List.of("lone", "pair")) {
            Client publisher = Client.of(stack, name, "publisher");
            publisher.upload(
                    "collections/pets/papers?mode=fast&scheme=" + scheme, BodyPublishers.ofString(Fixtures.PET_PAPERS));
            publisher.call(
                    "POST",
                    "collections/pets/report",
                    new Submission(null, scheme, List.of("cats"), null, null),
                    VolumeReport.class);
            kafka.send("paper.submitted." + name, Map.of("ce_specversion", "1.0", "ce_id", "binary-" + name), paper);
        }

        assertThat(kafka.read("volume.annotated.pair", "cats")).hasSize(1);
        assertThat(managed.count(
                        "classifier-service", "outbox where topic = 'volume.annotated.lone' and sent_at is null"))
                .isEqualTo(1);
        assertThat(kafka.read("paper.classified.pair", "binary-pair"))
                .singleElement()
                .asString()
                .contains("example.org/cats");
        await().atMost(PATIENCE).untilAsserted(() -> {
            assertThat(managed.program("classifier-service").log())
                    .contains("Kafka has no topic volume.annotated.lone")
                    .doesNotContain("Kafka is not answering");
            assertThat(stack.run("dead-letters", "list").succeeded())
                    .contains("Kafka has no topic paper.classified.lone");
        });
    }

    @Test
    void crossrefIsSearchedOnceASecondOrWithTheOperatorsAddressAndASubtitleIsPartOfTheTitle() throws IOException {
        assertThat(stageWithLookUps()).contains("Identifiers that were found at Crossref: 1.");
        assertThat(crossref.searches)
                .hasSize(4)
                .noneMatch(search -> search.query().contains("mailto"));
        // The first search is late by the time that a connection takes.
        assertThat(Duration.between(
                        crossref.searches.get(1).arrival(),
                        crossref.searches.get(3).arrival()))
                .isGreaterThan(Duration.ofMillis(1500));

        crossref.searches.clear();
        managed.start("ontology-service", Map.of("TOPICARY_CONFERENCES_CROSSREF_MAILTO", "ops@example.org"))
                .awaitReady();

        assertThat(stageWithLookUps()).contains("Identifiers that were found at Crossref: 1.");
        assertThat(crossref.searches)
                .hasSize(4)
                .allMatch(search -> search.query().contains("mailto=ops@example.org"));
    }

    @Test
    void aDeletionOutlastsAServiceThatDiesInItAndWhoseFirstReplacementIsNotReadyWithoutItsDatabase() throws Exception {
        String service = "feedback-service";
        String scheme = Loads.text(stack, Fixtures.FIELDS);
        String proposals = "proposal where scheme = '" + scheme + "'";
        admin.suggest(scheme, "Optics", PlainRelation.CHILD_OF, "Algebra");
        String seen = admin.get("schemes/" + scheme + "/dependents", SchemeDeletion.class)
                .seen();

        // The lock lets the service name what it has, and stops it between two of its deletes.
        try (Connection database = managed.asSuperuser(service);
                var statement = database.createStatement()) {
            database.setAutoCommit(false);
            statement.execute("lock table proposal in share mode");
            var deletion = CompletableFuture.supplyAsync(
                    () -> admin.call("DELETE", "schemes/" + scheme + "?seen=" + seen, null, SchemeDeletion.class));
            await().atMost(PATIENCE)
                    .until(() -> managed.count(
                                    service,
                                    "pg_stat_activity where wait_event_type = 'Lock' and query like 'delete from proposal%'")
                            > 0);
            managed.kill(service);
            assertThat(deletion.join().pending()).containsExactly(service);
        }
        problem(404, admin.send("GET", "schemes/" + scheme, null));
        assertThat(problem(409, admin.send("POST", "schemes/" + scheme + "/releases", "x")))
                .contains("until every service has dropped");

        // Its migrations, which have a driver of their own, reach the database, and its queries do not.
        Replica astray = managed.start(
                service,
                Map.of(
                        "QUARKUS_DATASOURCE_JDBC_URL",
                        "jdbc:" + managed.databaseUrl(service),
                        "TOPICARY_DATABASE_URL",
                        managed.databaseUrl("misspelt")));
        await().atMost(PATIENCE)
                .ignoreExceptionsInstanceOf(AssertionError.class)
                .until(() -> stack.get(astray.url() + "/q/health/live").statusCode() == 200);
        await().atMost(PATIENCE).untilAsserted(() -> assertThat(astray.log()).contains("\"misspelt\" does not exist"));
        var readiness = stack.get(astray.url() + "/q/health/ready");
        assertThat(readiness.statusCode()).isEqualTo(503);
        assertThat(Stack.json(readiness).path("checks"))
                .anyMatch(check -> check.path("name").asText().equals("database")
                        && check.path("status").asText().equals("DOWN"));
        assertThat(managed.count(service, proposals)).isEqualTo(1);

        managed.start(service, Map.of()).awaitReady();

        await().atMost(PATIENCE).until(() -> managed.count("ontology-service", "scheme_settings where deleted") == 0);
        assertThat(managed.count(service, proposals)).isZero();
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() ->
                        Loads.text(stack, scheme, Fixtures.SUBJECTS).version().equals("1.0"));
    }

    /** Gives the report's remarks. */
    private List<String> stageWithLookUps() {
        String submissions = """
                #,title,authors,decision
                1,Mosses: a survey,Ann Lee,accept
                2,Mosses: a rebuttal,Ann Lee,accept
                3,Ferns,Ann Lee,accept
                4,Lichens,Ann Lee,accept
                """;
        return admin
                .upload(
                        "conferences/" + Stack.newId("moss") + "/staged?scheme=" + Loads.text(stack, Fixtures.FIELDS),
                        BodyPublishers.ofString(submissions))
                .resultAs(StagingReport.class)
                .remarks()
                .stream()
                .map(StagingReport.Remark::message)
                .toList();
    }
}
