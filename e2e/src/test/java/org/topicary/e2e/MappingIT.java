package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Waiting;
import org.topicary.contracts.Json;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.mapping.LinkPage;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MappingRun;
import org.topicary.testing.Fixtures;
import org.topicary.testing.TestData;

/** Mappings by the commands and GraphQL, and in the other services. mapping-service tests its own routes. */
@ExtendWith(SharedStack.class)
class MappingIT {
    static final String FIELDS = Fixtures.FIELDS;
    static final String SUBJECTS = Fixtures.SUBJECTS;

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
    void graphqlPagesThroughAMappingsLinks() {
        String source = Loads.text(stack, SUBJECTS);
        String target = Loads.text(stack, FIELDS);
        stack.post(
                "/api/v1/mappings/" + source + "/" + target + "/import",
                "source,target,relation,predicate_modifier\nM1,0101,,\nM2,0102,narrow,\nL,0201,,Not\n",
                editor.headers());

        var paged = new ArrayList<String>();
        String after = "null";
        do {
            JsonNode page = stack.data(
                    "{ mapping(source: \"%s\", target: \"%s\") { links(status: [ACCEPTED, REJECTED], first: 2, after: %s) { nodes { relation } pageInfo { endCursor } } } }"
                            .formatted(source, target, after));
            paged.addAll(page.findValuesAsText("relation"));
            after = page.findValue("endCursor").toString();
        } while (!after.equals("null"));
        assertThat(paged).containsExactly("EXACT", "NARROW", "EXACT");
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

    private MappingLink link(String mapping, String topic) {
        return editor.get(mapping + "/links?topic=" + topic, LinkPage.class)
                .links()
                .get(0);
    }
}
