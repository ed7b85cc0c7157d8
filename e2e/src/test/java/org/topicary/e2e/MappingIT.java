package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Waiting;
import org.topicary.contracts.Json;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.mapping.LinkPage;
import org.topicary.contracts.mapping.MappingEvaluation;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MappingRun;
import org.topicary.contracts.mapping.MappingSummary;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.contracts.mapping.NewLink;
import org.topicary.contracts.mapping.TopLink;
import org.topicary.testing.TestData;

@ExtendWith(SharedStack.class)
class MappingIT {
    static final String FIELDS =
            "id,label,parent\n01,Mathematics,\n0101,Algebra,01\n0102,Geometry,01\n02,Physics,\n0201,Optics,02\n0202,Acoustics,02\n";
    static final String SUBJECTS =
            "id,label,parent\nM,Mathematics,\nM1,Algebra,M\nM2,Geometry and topology,M\nP,Physics,\nP1,Optics,P\nL,Law,\n";

    private final Stack stack;
    private final Client editor;

    MappingIT(Stack stack) {
        this.stack = stack;
        this.editor = Client.of(stack, "editor", "editor");
    }

    @Test
    void theCommandPrintsLinksByTheirIdsAndReportsWhatItCouldNotUse() throws IOException {
        String source = Loads.text(stack, FIELDS);
        String target = Loads.text(stack, SUBJECTS);

        Stack.Run top = stack.run(
                "map",
                source,
                target,
                "--top",
                2,
                "--format",
                "csv",
                "--individuals",
                stack.file("a.csv", "individual,class\nj1,101\nj2,9999\n"),
                stack.file("b.csv", "individual,class\nj1,M1\n"));

        assertThat(top.succeeded().lines())
                .hasSize(1 + 6 * 2)
                .first()
                .asString()
                .startsWith("source,target,score,")
                .contains("individuals");
        assertThat(top.out()).contains("\n0101,M1,0.");
        assertThat(top.err()).contains("a.csv: Individuals of unknown classes", "'9999' on line 3", "'101' as 0101");
        assertThat(stack.run("map", source, target).succeeded())
                .containsPattern("0201 Optics +exact +P1 Optics")
                .containsPattern("0202 Acoustics +no counterpart");
        assertThat(stack.run("mapping", "add", source, target, "0202", "P", "--relation", "broad")
                        .succeeded())
                .containsPattern("Acoustics +broad +P Physics .*accepted");
    }

    @Test
    void decisionsSurviveARunAndAReleaseMarksTheLinksThatItAffects() {
        String source = Loads.text(stack, FIELDS);
        String target = Loads.text(stack, SUBJECTS);
        String mapping = "mappings/" + source + "/" + target;
        run(stack, mapping, "{}");
        editor.call(
                "POST",
                "mapping-links/" + link(mapping, "0101").id() + "/accept?relation=close",
                null,
                MappingLink.class);
        editor.call("POST", "mapping-links/" + link(mapping, "0201").id() + "/reject", null, MappingLink.class);
        editor.call(
                "POST",
                mapping + "/links",
                new NewLink("Acoustics", "Physics", MatchRelation.BROAD),
                MappingLink.class);
        editor.call("POST", mapping + "/links", new NewLink("Geometry", null, null), MappingLink.class);
        assertThat(Stack.problem(409, editor.send("POST", mapping + "/links", new NewLink("Algebra", null, null))))
                .contains("'Algebra' has an accepted link");

        run(stack, mapping, "{}");
        assertThat(words(mapping + "/links?first=100"))
                .containsExactly(
                        "Acoustics BROAD Physics ACCEPTED",
                        "Algebra CLOSE Algebra ACCEPTED",
                        "Geometry NONE ACCEPTED",
                        "Mathematics EXACT Mathematics PROPOSED",
                        "Optics NONE PROPOSED",
                        "Physics EXACT Physics PROPOSED");

        Loads.text(
                stack,
                target,
                SUBJECTS.replace("M1,Algebra", "M1,Abstract algebra").replace("P1,Optics,P", "P1,Optics,L"));
        Loads.text(stack, source, FIELDS.replace("0202,Acoustics,02\n", ""));
        assertThat(editor.get(
                                mapping + "/links?stale=true&status=accepted&status=rejected&status=proposed",
                                LinkPage.class)
                        .links())
                .map(MappingLink::stale)
                .containsExactly(
                        "In " + source + " 2.0, 'Acoustics' was removed.",
                        "In " + target + " 2.0, 'Algebra' was renamed to 'Abstract algebra'.",
                        "In " + target + " 2.0, 'Optics' has other parents.");
        assertThat(link(mapping, "0101").target().label()).isEqualTo("Abstract algebra");
        editor.call("POST", "mapping-links/" + link(mapping, "0101").id() + "/accept", null, MappingLink.class);
        run(stack, mapping, "{}");
        assertThat(editor.get(mapping, MappingSummary.class).stale()).isEqualTo(2);
    }

    @Test
    void acceptedLinksReachSparqlTopicsAndClassificationUntilTheyAreRejected() {
        String source = Loads.text(stack, FIELDS);
        String target = Loads.text(stack, SUBJECTS);
        String mapping = "mappings/" + source + "/" + target;
        String classify = "/api/v1/schemes/" + source + "/classify?mode=fast&mapTo=" + target;
        String ask = "/sparql?query="
                + Stack.encode(
                        "ASK { <https://topicary.invalid/schemes/%s/topics/0101> <http://www.w3.org/2004/02/skos/core#exactMatch> <https://topicary.invalid/schemes/%s/topics/M1> }"
                                .formatted(source, target));
        String paper = "{\"title\": \"Algebra for acoustics\"}";
        run(stack, mapping, "{}");
        assertThat(Stack.problem(404, stack.post(classify, paper))).contains("No accepted link");

        stack.data(
                "mutation { acceptProposedLinks(source: \"%s\", target: \"%s\") { accepted } }"
                        .formatted(source, target),
                editor.headers());

        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            assertThat(Stack.json(stack.get(ask)).path("boolean").asBoolean()).isTrue();
            assertThat(Stack.json(stack.post(classify, paper)).path("mapped").findValuesAsText("code"))
                    .contains("M1", "P");
        });
        JsonNode answer = stack.data("""
{ scheme(id: "%s") { topic(label: "algebra") { mappings { scheme id relation } parents { mappings { id } } } }
  classify(scheme: "%1$s", paper: {title: "Optics"}, options: {mapTo: "%s", mode: FAST}) { mapped { topics { code } } } }
""".formatted(target, source));
        assertThat(answer.findValuesAsText("id")).containsExactly("0101", "01");
        assertThat(answer.findValuesAsText("code")).contains("0201");

        stack.data(
                "mutation { rejectMappingLink(id: \"%s\") { status } }"
                        .formatted(link(mapping, "0101").id()),
                editor.headers());
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Stack.json(stack.get(ask)).path("boolean").asText().equals("false"));
    }

    @Test
    void anImportIsTakenWholeOrNotAtAllAndWhatIsExportedImports() {
        String source = Loads.text(stack, FIELDS);
        String target = Loads.text(stack, SUBJECTS);
        String mapping = "/api/v1/mappings/" + source + "/" + target;
        String table = "source,target,relation,predicate_modifier\n0101,M1,,\n0102,M2,broad,\n0201,L,,Not\n";
        assertThat(Stack.problem(400, stack.post(mapping + "/import", table + "0202,X,,\n", editor.headers())))
                .contains("'X' on line 5");
        assertThat(Stack.problem(404, stack.get(mapping))).contains("There is no mapping");

        stack.post(mapping + "/import", table, editor.headers());
        String back = "mappings/" + target + "/" + source;
        assertThat(stack.post(
                                "/api/v1/" + back + "/import",
                                stack.get(mapping + "/export?format=alignment").body(),
                                editor.headers())
                        .body())
                .contains("\"accepted\":2", "turned round");
        assertThat(stack.post(
                                "/api/v1/" + back + "/import",
                                stack.get(mapping + "/export").body(),
                                editor.headers())
                        .body())
                .contains("\"rejected\":1");

        var paged = new ArrayList<String>();
        String after = "null";
        do {
            JsonNode page = stack.data(
                    "{ mapping(source: \"%s\", target: \"%s\") { links(status: [ACCEPTED, REJECTED], first: 2, after: %s) { nodes { relation } pageInfo { endCursor } } } }"
                            .formatted(target, source, after));
            paged.addAll(page.findValuesAsText("relation"));
            after = page.findValue("endCursor").toString();
        } while (!after.equals("null"));
        assertThat(paged).containsExactly("EXACT", "NARROW", "EXACT");
        assertThat(editor.get(back + "/network", TopLink[].class)).isNotEmpty();
    }

    @Test
    void aDecisionIsNotReplacedUnseenOrWithoutAWord() {
        String mapping = "mappings/" + Loads.text(stack, FIELDS) + "/" + Loads.text(stack, SUBJECTS);
        var exact = new NewLink("0101", "M1", MatchRelation.EXACT);
        String id = editor.call(
                        "POST", mapping + "/links", new NewLink("0101", "M1", MatchRelation.CLOSE), MappingLink.class)
                .id();

        assertThat(editor.call("POST", mapping + "/links", new NewLink("0101", "M1", null), MappingLink.class)
                        .relation())
                .isEqualTo(MatchRelation.CLOSE);
        assertThat(Stack.problem(409, editor.send("POST", mapping + "/links?seen=absent", exact)))
                .contains("accepted-close now");
        Stack.problem(409, editor.send("POST", "mapping-links/" + id + "/reject?seen=proposed-exact", null));
        assertThat(editor.call("POST", mapping + "/links?seen=accepted-close", exact, MappingLink.class)
                        .replaced())
                .isEqualTo(MatchRelation.CLOSE);
        assertThat(stack.post(
                                "/api/v1/" + mapping + "/import",
                                "source,target,relation\n0101,M1,broad\n",
                                editor.headers())
                        .body())
                .contains("was accepted-exact, and is accepted-broad");
    }

    @Test
    void whatCannotBeRunIsRefusedAtOnce() {
        String runs = "mappings/starter/" + Loads.text(stack, SUBJECTS) + "/runs";

        assertThat(Stack.problem(400, editor.send("POST", runs, Map.of("top", 0))))
                .contains("from 1 to 100");
        assertThat(Stack.problem(404, editor.send("POST", runs, Map.of("reference", "x"))))
                .contains("no file 'x'");
        assertThat(Stack.problem(404, editor.send("POST", "mappings/starter/none/runs", Map.of())))
                .contains("no scheme 'none'");
        assertThat(Stack.problem(400, editor.send("POST", "mappings/starter/starter/runs", Map.of())))
                .contains("two schemes");
    }

    @ParameterizedTest
    @CsvSource({
        "for2008-asjc, csv, csv, true, 0.88, 0",
        "for2008-asjc, csv, csv, false, 0.78, 0",
        "for2008-for2020, csv, csv, false, 0.94, 0",
        "oaei-anatomy, owl.gz, rdf, false, 0, 0.88"
    })
    void theDefaultKeepsItsAccuracy(
            String pair, String schemes, String reference, boolean individuals, double hit, double pairF1)
            throws IOException {
        var options = new HashMap<>(Map.of("reference", upload(pair, "reference." + reference)));
        if (individuals) {
            options.putAll(Map.of(
                    "sourceIndividuals",
                    upload(pair, "source-individuals.csv"),
                    "targetIndividuals",
                    upload(pair, "target-individuals.csv")));
        }

        MappingEvaluation scores = run(
                        stack,
                        "mappings/" + real(stack, pair, "source." + schemes) + "/"
                                + real(stack, pair, "target." + schemes),
                        Json.write(options))
                .evaluation();

        assertThat(scores.cutoffs().get(0).hit()).isGreaterThanOrEqualTo(hit);
        assertThat(scores.pairF1()).isGreaterThanOrEqualTo(pairF1);
    }

    static MappingRun run(Stack stack, String mapping, String options) {
        Job job = Client.of(stack, "editor", "editor")
                .call("POST", mapping + "/runs", Json.read(options, JsonNode.class), Job.class);
        return Waiting.forJob(new Api(stack.url(), stack.token("editor", "editor")), job)
                .resultAs(MappingRun.class);
    }

    /** Loads one of the real schemes unless it is there, and gives its id. */
    static String real(Stack stack, String pair, String file) throws IOException {
        Path path = TestData.file("mapping/" + pair + "/" + file);
        String id = pair + "-" + file.substring(0, file.indexOf('.'));
        if (stack.get("/api/v1/schemes/" + id).statusCode() != 200) {
            Loads.file(stack, id, path);
        }
        return id;
    }

    private String upload(String pair, String file) throws IOException {
        return Stack.json(stack.post(
                        "/api/v1/mapping-files",
                        Files.readString(TestData.file("mapping/" + pair + "/" + file)),
                        editor.headers()))
                .path("id")
                .asText();
    }

    private MappingLink link(String mapping, String topic) {
        return editor.get(mapping + "/links?topic=" + topic, LinkPage.class)
                .links()
                .get(0);
    }

    private List<String> words(String links) {
        return editor.get(links, LinkPage.class).links().stream()
                .map(link -> link.source().label() + " " + link.relation()
                        + (link.target() == null ? "" : " " + link.target().label()) + " " + link.status())
                .toList();
    }
}
