package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.cli.api.Waiting;
import org.topicary.contracts.Roles;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.PaperPage;
import org.topicary.contracts.conference.Agent;
import org.topicary.contracts.conference.Conference;
import org.topicary.contracts.conference.ConferenceBase;
import org.topicary.contracts.conference.NewConferenceBase;
import org.topicary.contracts.conference.Publication;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.contracts.job.Job;
import org.topicary.testing.TestData;

@ExtendWith(SharedStack.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@RunsFirst
@Order(SpareStack.LAST + 4)
class ConferenceIT {
    static final Path EXAMPLE = TestData.checkout().resolve("examples/conference");
    private static final String CONF =
            "PREFIX conf: <https://w3id.org/scholarlydata/ontology/conference-ontology.owl#> PREFIX dcterms: <http://purl.org/dc/terms/> ";

    private final Stack stack;
    private final Client editor;
    private final List<String> published = new ArrayList<>();

    ConferenceIT(Stack stack) {
        this.stack = stack;
        this.editor = Client.of(stack, "editor", Roles.EDITOR);
    }

    /** They are part of the default graph, which other tests read. */
    @AfterEach
    void withdraw() {
        published.forEach(name -> editor.send("DELETE", "conferences/" + name + "/publication", null));
    }

    /** It comes first, since it is the first publication that decides the base. */
    @Test
    @Order(1)
    void irisBeginWithThePublicAddressAlsoWhenTheGatewayItselfAsksForThePublication() {
        String name = Stack.newId("first");
        published.add(name);
        stage(name, null, "#,title,decision\n1,On cats,accept\n");
        String job = stack.data("mutation { publishConference(name: \"" + name + "\") { id } }", editor.headers())
                .at("/publishConference/id")
                .asText();
        Waiting.forJob(editor.api(), editor.get("jobs/" + job, Job.class));

        assertThat(editor.get("conferences/" + name, Conference.class).iri()).startsWith(stack.url() + "/");
    }

    @Test
    void twoCommandsMakeTaggedLinkedDataOfAnExport() throws IOException {
        String name = Stack.newId("demo");
        published.add(name);
        assertThat(stack.run("conference", "add", name, EXAMPLE, "--title", name)
                        .succeeded())
                .contains("3 papers");
        assertThat(stack.get("/api/v1/conferences/" + name).statusCode()).isEqualTo(404);
        assertThat(Client.of(stack, "rival", Roles.PUBLISHER)
                        .send("GET", "conferences/" + name + "/staged", null)
                        .statusCode())
                .isEqualTo(404);

        String iri = stack.run("conference", "publish", name).succeeded().strip();

        assertThat(sparql(example("general-chairs"))).containsPattern(name + ",\\S+,Chair Alpha");
        assertThat(sparql(example("affiliations"))).contains(name + ",Université Exemple");
        assertThat(sparql(example("organisations-by-topic"))).contains("Sample Institute,2");
        JsonNode paper = stack.data("{ conference(name: \"" + name
                        + "\") { paper(id: \"2\") { iri abstract authors { person { name } } topics { label } } } }")
                .at("/conference/paper");
        assertThat(paper.findValuesAsText("name")).containsExactly("Author Three", "Author One", "Author Four");
        assertThat(paper.findValuesAsText("label")).anyMatch(label -> label.equalsIgnoreCase("sparql"));
        assertThat(stack.get(paper.path("iri").asText(), "Accept", "text/turtle")
                        .body())
                .contains("conf:hasFirstItem", "conf:AffiliationAtTimeOfSubmission", "dcterms:subject");
        assertThat(stack.get(iri + ".nt").body()).contains("void#dataDump", "prov#wasGeneratedBy");
        assertThat(stack.get("/api/v1/conferences/" + name + "/dump?aligned=true")
                        .body())
                .contains("foaf:Person")
                .doesNotContain("turned down", "Five", "@example", "mbox");
        assertThat(editor.get("collections/" + name, PaperCollection.class).paperCount())
                .isEqualTo(3);

        editor.call("DELETE", "conferences/" + name + "/publication", null, Publication.class);
        assertThat(sparql(example("general-chairs"))).doesNotContain(name);
        await().until(() -> stack.get("/api/v1/collections/" + name).statusCode() == 404);
    }

    @Test
    void publishingAgainReplacesAndANewReleaseTagsAgain() {
        String scheme = Loads.text(stack, Schemes.turtle("animals", "cats", "dogs"));
        String name = Stack.newId("pets");
        String topics = CONF + "SELECT ?title ?topic FROM <urn:topicary:conference:" + name
                + "> { ?paper dcterms:subject ?topic ; conf:title ?title }";
        String first = stage(name, scheme, "#,title,keywords,decision\n1,On cats,cats,accept\n2,On dogs,dogs,accept\n")
                .id();
        publish(name);
        assertThat(sparql(topics)).containsPattern("On dogs,.*dogs");

        stage(
                name,
                null,
                "#,title,keywords,decision\n1,On cats,cats,accept\n2,On dogs,dogs,reject\n3,On birds,birds,accept\n");
        assertThat(editor.send("POST", "conferences/" + name + "/publication?staged=" + first, null)
                        .statusCode())
                .isEqualTo(409);
        Stack.problem(409, editor.send("DELETE", "conferences/" + name + "/staged?staged=" + first, null));
        assertThat(sparql(topics)).contains("On dogs");
        String seen = editor.get("conferences/" + name, Conference.class).publication();
        publish(name);
        Stack.problem(409, editor.send("DELETE", "conferences/" + name + "/publication?publication=" + seen, null));
        assertThat(sparql(topics)).containsPattern("On cats,.*cats").doesNotContain("dogs");

        assertThat(stage(name, null, "#,title,decision\n1,,accept\n").publishable())
                .isFalse();
        assertThat(Stack.problem(409, editor.send("POST", "conferences/" + name + "/publication", null)))
                .contains("needs a title");

        Loads.text(stack, scheme, Schemes.turtle("animals", "cats", "birds"));
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(sparql(topics)).containsPattern("On birds,.*birds"));
    }

    @Test
    void aCorrectionReachesTheLinkedDataAndOutlastsPublishingAgain() {
        String scheme = Loads.text(stack, Schemes.turtle("animals", "cats", "dogs"));
        String name = Stack.newId("pets");
        String export = "#,title,keywords,decision\n1,On cats,cats,accept\n";
        String topics =
                CONF + "SELECT ?topic FROM <urn:topicary:conference:" + name + "> { ?paper dcterms:subject ?topic }";
        stage(name, scheme, export);
        publish(name);

        String paper = editor.get("collections/" + name + "/papers", PaperPage.class)
                .papers()
                .get(0)
                .key();
        editor.call(
                "POST",
                "collections/" + name + "/corrections",
                Map.of("paper", paper, "add", List.of("dogs"), "remove", List.of("cats")),
                JsonNode.class);
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(sparql(topics)).contains("dogs").doesNotContain("cats"));

        stage(name, scheme, export + "2,On birds,birds,accept\n");
        publish(name);
        assertThat(sparql(topics)).contains("dogs").doesNotContain("cats");
    }

    @Test
    void aCorrectedUploadKeepsTheTitleAndThePeopleAndAnAdminMovesTheirIris() {
        String name = Stack.newId("moved");
        String table = "#,title,authors,decision\n1,First,%s " + name + ",accept\n";
        editor.upload(
                "conferences/" + name + "/staged?title=The%20Moved", BodyPublishers.ofString(table.formatted("Jon")));
        publish(name);
        assertThat(stage(name, null, table.formatted("Jonathan")).title()).isEqualTo("The Moved");
        publish(name);
        publish(name);
        assertThat(editor.get("people/jon-" + name, Agent.class).name()).startsWith("Jonathan");

        String base = editor.get("conference-base", ConferenceBase.class).base();
        Client admin = Client.of(stack, "admin", Roles.ADMIN);
        Stack.problem(400, admin.send("PUT", "conference-base", new NewConferenceBase("example.org", null)));
        Stack.problem(
                409,
                admin.send(
                        "PUT",
                        "conference-base",
                        new NewConferenceBase("https://example.org", "https://stale.example.org")));
        try {
            stack.run("conference", "base", "https://data.example.org/", "--expected", base)
                    .succeeded();
            assertThat(sparql(CONF + "SELECT ?person { ?person conf:name 'Jonathan " + name + "' }"))
                    .endsWith("https://data.example.org/people/jon-" + name);
        } finally {
            admin.call("PUT", "conference-base", new NewConferenceBase(base, null), ConferenceBase.class);
        }
    }

    private StagingReport stage(String name, String scheme, String table) {
        return editor.upload(
                        "conferences/" + name + "/staged" + (scheme == null ? "" : "?scheme=" + scheme),
                        BodyPublishers.ofString(table))
                .resultAs(StagingReport.class);
    }

    private void publish(String name) {
        published.add(name);
        Waiting.forJob(editor.api(), editor.call("POST", "conferences/" + name + "/publication", null, Job.class));
        await().atMost(Duration.ofMinutes(2))
                .until(() -> editor.get("conferences/" + name, Conference.class).ready());
    }

    private String sparql(String query) {
        HttpResponse<String> answer = stack.get("/sparql?query=" + Stack.encode(query), "Accept", "text/csv");
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return answer.body().strip();
    }

    private static String example(String name) throws IOException {
        return Files.readString(TestData.checkout().resolve("examples/conference-queries/" + name + ".rq"));
    }
}
