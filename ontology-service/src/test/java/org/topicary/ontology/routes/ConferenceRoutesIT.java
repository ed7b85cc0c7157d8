package org.topicary.ontology.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.routetesting.Answers.atOnce;
import static org.topicary.routetesting.Answers.problem;
import static org.topicary.routetesting.ApiCaller.encode;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.Roles;
import org.topicary.contracts.conference.Agent;
import org.topicary.contracts.conference.Duplicate;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.conference.DuplicatePage;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.contracts.job.Job;
import org.topicary.routetesting.ApiCaller;
import org.topicary.routetesting.LocalServers;
import org.topicary.routetesting.Patience;
import org.topicary.routetesting.SchemeEditor;
import org.topicary.testing.Fixtures;
import org.topicary.testing.LongTests;
import org.topicary.testing.TestData;

/** Published conferences and their people. Their papers stay untagged, as classifier-service is not there. */
@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class ConferenceRoutesIT {
    private static final String CONF =
            "PREFIX conf: <https://w3id.org/scholarlydata/ontology/conference-ontology.owl#> ";

    private ApiCaller editor;

    @BeforeEach
    void signIn() throws IOException {
        editor = new ApiCaller("editor", Roles.EDITOR);
        new SchemeEditor("loader").loadStarter();
    }

    @Test
    void namesakesWaitForAnEditorWhoseMergeCanBeUndone() {
        String name = Fixtures.newId("twins");
        String person = "Author " + name;
        publish(name, "#,title,authors,decision\n1,First," + person + ",accept\n2,Second," + person + ",accept\n");
        String dump = "conferences/" + name + "/dump?format=nt";
        String before = editor.get(dump).asString();
        String people = CONF + "SELECT (COUNT(*) AS ?n) { ?person conf:name '" + person + "' }";
        assertThat(sparql(people)).endsWith("2");
        Duplicate pair = editor.get("duplicates?first=10000", DuplicatePage.class).duplicates().stream()
                .filter(each -> each.kept().name().equals(person))
                .findFirst()
                .orElseThrow();

        assertThat(atOnce(
                        Collections.nCopies(3, () -> editor.send("POST", "duplicates/" + pair.id() + "/merge", null))))
                .containsExactlyInAnyOrder(200, 409, 409);
        problem(409, editor.send("POST", "duplicates/" + pair.id() + "/separate?expectedStatus=proposed", null));
        assertThat(sparql(people)).endsWith("1");
        assertThat(editor.get("people/" + pair.other().id(), Agent.class)
                        .participations()
                        .get(0)
                        .papers())
                .hasSize(2);

        assertThat(editor.call("POST", "duplicates/" + pair.id() + "/separate", null, Duplicate.class)
                        .status())
                .isEqualTo(DuplicateStatus.DISTINCT);
        assertThat(editor.get(dump).asString()).isEqualTo(before);
    }

    @Test
    @Tag(LongTests.REAL_DATA)
    void thePapersQueriesWorkOnALegacyDump() throws IOException {
        Path dump = TestData.file("conferences/eswc2014-legacy.rdf.gz");
        String name = Fixtures.newId("eswc");
        publish(name, Files.readAllBytes(dump));

        assertThat(sparql(CONF + """
            PREFIX person: <https://w3id.org/scholarlydata/person/>
            SELECT ?role ?during { person:valentina-presutti conf:holdsRole ?roleAt . ?roleAt conf:withRole ?role . ?roleAt conf:during ?during }""")).containsPattern("role/general-chair,\\S+/conferences/" + name);
        assertThat(sparql(CONF
                        + "SELECT DISTINCT ?role { ?person conf:holdsRole ?roleAt . ?roleAt conf:withRole ?role }"))
                .contains("role/author", "role/programme-committee-member");
        assertThat(sparql(CONF + "SELECT (COUNT(?paper) AS ?n) (COUNT(?list) AS ?lists) FROM <urn:topicary:conference:"
                        + name + "> { ?paper a conf:InProceedings OPTIONAL { ?paper conf:hasAuthorList ?list } }"))
                .endsWith("226,215");
    }

    private void publish(String name, String table) {
        publish(name, table.getBytes(UTF_8));
    }

    private void publish(String name, byte[] file) {
        editor.finish(editor.upload("conferences/" + name + "/staged", file), StagingReport.class);
        editor.finish(editor.call("POST", "conferences/" + name + "/publication", null, Job.class));
        Patience.await("the conference's graph")
                .until(() -> sparql("SELECT ?s FROM <urn:topicary:conference:" + name + "> { ?s ?p ?o } LIMIT 1")
                        .contains("http"));
    }

    private static String sparql(String query) {
        return ApiCaller.anonymous()
                .given()
                .header("Accept", "text/csv")
                .get("/sparql?query=" + encode(query))
                .then()
                .statusCode(200)
                .extract()
                .asString()
                .strip();
    }
}
