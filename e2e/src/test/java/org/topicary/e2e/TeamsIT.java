package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Stack.problem;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.Json;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.Submission;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.event.PaperSubmitted;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.user.ActivityEntry;
import org.topicary.contracts.user.Me;
import org.topicary.testing.Fixtures;
import org.topicary.testing.KafkaTopics;

@ExtendWith(SharedStack.class)
class TeamsIT {
    private final Stack stack;

    TeamsIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void whatAMemberCreatesIsTheTeamsUnlessTheyWorkAlone() throws IOException {
        String team = Stack.newId("team");
        Client ada = Client.member(stack, TeamFixture.ROLES, team);
        Client bo = Client.member(stack, TeamFixture.ROLES, team, Stack.newId("other"));
        Path papers = stack.file("p.csv", Fixtures.PET_PAPERS);
        ada.run("collection", "add", "shared", papers).succeeded();
        ada.run("collection", "add", "alone", papers, "--team", "none").succeeded();
        Job batch = ada.upload("schemes/starter/batches?mode=fast", BodyPublishers.ofFile(papers));
        Client key = Client.withToken(
                stack,
                ada.run("key", "create", "line", "--role", "publisher")
                        .succeeded()
                        .strip());

        for (Client colleague : List.of(bo, key)) {
            assertThat(colleague.get("collections/shared", PaperCollection.class))
                    .returns(true, PaperCollection::editable)
                    .returns(team, PaperCollection::team);
            assertThat(colleague.get("batches", Job[].class))
                    .extracting(Job::id)
                    .containsExactly(batch.id());
            assertThat(colleague
                            .send("GET", "batches/" + batch.id() + "/results", null)
                            .body()
                            .lines())
                    .hasSize(6);
            problem(404, colleague.send("GET", "collections/alone", null));
        }
        assertThat(bo.get("me", Me.class).team()).isNull();
        assertThat(stack.data("{ me { team } }", bo.workingFor(team).headers())
                        .at("/me/team")
                        .asText())
                .isEqualTo(team);
        assertThat(ada.run("collection", "add", "x", papers, "--team", "tema").failed())
                .contains("not in a team 'tema'", team);

        ada.run("collection", "give", "alone", team).succeeded();
        assertThat(bo.get("collections/alone", PaperCollection.class).team()).isEqualTo(team);
        bo.run("key", "revoke", "line").succeeded();
    }

    @Test
    void onlyItsOwnEditorsEditASchemeThatNamesSome() throws IOException {
        String team = Stack.newId("board");
        String scheme = Loads.text(stack, Fixtures.FIELDS);
        Client own = Client.member(stack, TeamFixture.ROLES, team);
        Client other = Client.member(stack, TeamFixture.ROLES);
        assertThat(other.run("scheme", "settings", scheme, "--editor", "team:" + team)
                        .failed())
                .contains("no longer edit");

        own.run("scheme", "settings", scheme, "--editor", "team:" + team).succeeded();

        String proposal = other.suggest(scheme, "Optics", PlainRelation.CHILD_OF, "Algebra")
                .proposal();
        for (HttpResponse<String> refused : List.of(
                other.edit(scheme, null, Edit.of(ChangeAction.ADD_ALTERNATIVE_LABEL, "Optics", "Light")),
                other.decide(Decision.Ruling.ACCEPT, proposal),
                other.send("POST", "schemes/" + scheme + "/releases", "x"),
                other.send("POST", "models/untrained/use?scheme=" + scheme, null),
                other.send("POST", "mappings/" + scheme + "/starter/runs", Map.of()),
                other.send("DELETE", "schemes/" + scheme, null))) {
            assertThat(problem(403, refused)).contains("editors of its own");
        }
        own.accept(proposal, ProposalStatus.IN_DRAFT);

        assertThat(Client.of(stack, "admin", "admin").get("activity?about=" + scheme + "/draft", ActivityEntry[].class))
                .singleElement()
                .returns(403, ActivityEntry::status)
                .returns(other.get("me", Me.class).id(), ActivityEntry::user);
    }

    @Test
    void aUserAndATeamOfOneNameShareNoKafkaTopic() throws IOException {
        String name = Stack.newId("press");
        String house = Stack.newId("house");
        String open = Schemes.load(stack, "animals", "cats", "dogs");
        Client member = Client.member(stack, TeamFixture.ROLES, name);
        Client namesake = Client.withToken(stack, stack.keys().token(name, TeamFixture.ROLES, Duration.ofDays(1)));
        Path papers = stack.file("p.csv", Fixtures.PET_PAPERS);
        KafkaTopics kafka = stack.kafka();
        Stream.of("scheme.released." + name, "scheme.released.team." + name)
                .forEach(topic -> kafka.send(topic, "created"));
        namesake.run("key", "create", "line", "--role", "publisher").succeeded();
        member.run("load", stack.file("s.csv", Fixtures.FIELDS), "--as", house, "--private")
                .succeeded();
        for (Client owner : List.of(member, namesake)) {
            owner.run("collection", "add", "pets", papers, "--scheme", open, "--mode", "fast")
                    .succeeded();
        }
        namesake.call(
                "POST",
                "collections/pets/report",
                new Submission(null, open, List.of("dogs"), null, null),
                VolumeReport.class);
        member.call(
                "POST",
                "collections/pets/report",
                new Submission(null, open, List.of("cats"), null, null),
                VolumeReport.class);
        var paper = new PaperSubmitted(
                house, null, Json.read("{\"id\": \"p1\", \"title\": \"Optics\"}", Paper.class), null);
        String event = Json.write(EventType.PAPER_SUBMITTED.event("press", "p1", paper));
        Stream.of("", "user.", "team.").forEach(kind -> kafka.send("paper.submitted." + kind + name, event));

        assertThat(kafka.read("paper.classified.team." + name, "p1").get(0)).contains("/topics/0201");
        assertThat(List.of("", "user."))
                .allSatisfy(kind -> assertThat(kafka.read("paper.classified." + kind + name, "p1")
                                .get(0))
                        .contains("There is no scheme")
                        .doesNotContain("/topics/"));
        assertThat(kafka.read("volume.annotated.team." + name, "cats")).hasSize(1);
        assertThat(kafka.read("volume.annotated.user." + name, "dogs")).hasSize(1);
        assertThat(kafka.read("scheme.released.team." + name, house)).hasSize(2);
        for (String bare : List.of("volume.annotated." + name, "scheme.released." + name)) {
            kafka.send(bare, "last");
            assertThat(kafka.read(bare, "last")).isSubsetOf("created", "last");
        }
        assertThat(stack.log("classifier-service")).contains("both named " + name);
    }

    @Test
    void aReportGoesToTheTeamsTopicAndToItsSubmittersWhereThatExists() throws IOException {
        String team = Stack.newId("team");
        Client ada = Client.member(stack, TeamFixture.ROLES, team);
        String scheme = Schemes.load(stack, "animals", "cats", "dogs");
        ada.run(
                        "collection",
                        "add",
                        "pets",
                        stack.file("p.csv", Fixtures.PET_PAPERS),
                        "--scheme",
                        scheme,
                        "--mode",
                        "fast")
                .succeeded();
        String personal = "volume.annotated." + ada.get("me", Me.class).id();
        ada.call(
                "POST",
                "collections/pets/report",
                new Submission(null, scheme, List.of("cats"), null, null),
                VolumeReport.class);
        assertThat(stack.kafka().read("volume.annotated." + team, "cats")).hasSize(1);

        stack.kafka().send(personal, "created");
        ada.call(
                "POST",
                "collections/pets/report",
                new Submission(null, scheme, List.of("dogs"), null, null),
                VolumeReport.class);

        assertThat(stack.kafka().read(personal, "dogs")).hasSize(2);
    }
}
