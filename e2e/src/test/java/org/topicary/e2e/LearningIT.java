package org.topicary.e2e;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.cli.api.Waiting;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.feedback.ProposalPage;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.learning.LearnedTerm;
import org.topicary.contracts.learning.LearnedTermPage;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.learning.ProposedRelations;
import org.topicary.contracts.learning.TaxonomyScores;
import org.topicary.testing.TestData;

@ExtendWith(SharedStack.class)
class LearningIT {
    /** Law has crime and copyright under it, and crime has fraud and a term that looks like a formula. */
    static final String PAPERS = Stream.of(
                    Collections.nCopies(20, "law"),
                    Collections.nCopies(10, "law;crime"),
                    Collections.nCopies(4, "law;crime;fraud"),
                    Collections.nCopies(3, "law;crime;=<b>theft</b>"),
                    Collections.nCopies(5, "law;copyright"))
            .flatMap(List::stream)
            .map(subjects -> UUID.randomUUID() + ",On IT and fraud," + subjects)
            .collect(joining("\n", "id,title,subjects\n", "\n"));

    private final Stack stack;
    private final Client admin;

    LearningIT(Stack stack) {
        this.stack = stack;
        this.admin = Client.of(stack, "admin", "admin");
    }

    static String collection(Client owner, BodyPublisher papers) {
        String name = Stack.newId("papers");
        owner.upload("collections/" + name + "/papers", papers);
        return name;
    }

    @Test
    void aRunBecomesADraftAndWhatEditorsMakeOfItBindsTheNext() {
        String papers = collection(admin, BodyPublishers.ofString(PAPERS));
        String runs = "collections/" + papers + "/learning-runs";
        String scheme = Stack.newId("learned");
        learn(admin, runs + "?method=coverage&minPapers=4");

        BegunScheme begun = admin.call("POST", runs + "/latest/draft?scheme=" + scheme, null, BegunScheme.class);
        Waiting.forRelease(admin.api(), begun.release());
        assertThat(begun.release().version()).isEqualTo("0.0");
        assertThat(admin.draft(scheme).changes())
                .hasSize(4)
                .last()
                .matches(change -> change.reason().contains("4 of its 4 papers also have 'crime'"));
        assertThat(Stack.problem(409, admin.send("POST", runs + "/latest/draft?scheme=" + scheme, null)))
                .contains("already");
        admin.edit(scheme, ChangeAction.REMOVE_PARENT, "fraud", "crime");
        admin.edit(scheme, ChangeAction.ADD_TOPIC, "patents", "law");
        assertThat(admin.release(scheme, "from-draft", true).version()).isEqualTo("1.0");
        assertThat(stack.data("{ scheme(id: \"" + scheme + "\") { topic(label: \"law\") { children { iri } } } }")
                        .findValuesAsText("iri"))
                .hasSize(3)
                .allMatch(iri -> iri.contains("/schemes/" + scheme + "/topics/"));

        learn(admin, runs + "?method=coverage&scheme=" + scheme);
        assertThat(Stream.of(1, 2, 3)
                        .map(time ->
                                admin.call("POST", runs + "/latest/proposals?first=1", null, ProposedRelations.class)))
                .containsExactly(
                        new ProposedRelations(scheme, 1, 1, 0),
                        new ProposedRelations(scheme, 1, 0, 1),
                        new ProposedRelations(scheme, 0, 0, 2));
        Map<String, String> proposals = await()
                .until(
                        () -> admin.get("proposals?scheme=" + scheme, ProposalPage.class)
                                .proposals(),
                        queue -> queue.size() == 2)
                .stream()
                .collect(toMap(proposal -> proposal.change().describe(), Proposal::id));
        assertThat(proposals)
                .containsOnlyKeys("make 'fraud' a child of 'law'", "add '=<b>theft</b>' as a child of 'crime'");
        admin.accept(proposals.get("make 'fraud' a child of 'law'"), ProposalStatus.IN_DRAFT);
        admin.decide(Decision.Ruling.REJECT, proposals.get("add '=<b>theft</b>' as a child of 'crime'"));
        await().until(() -> admin.call("POST", runs + "/latest/proposals", null, ProposedRelations.class)
                        .known()
                == 0);

        assertThat(stack.run("learn", papers, "--method", "coverage", "--scheme", scheme, "--format", "csv")
                        .succeeded()
                        .lines())
                .containsExactly(
                        "id,label,parent",
                        "law,law,",
                        "crime,crime,law",
                        "copyright,copyright,law",
                        "fraud,fraud,law",
                        "'=<b>theft</b>,'=<b>theft</b>,law");
    }

    @Test
    void graphqlRefinesWithAVocabularyAndShowsARunToItsOwnerAndEditorsAlone() {
        Client press = Client.of(stack, Stack.newId("press"), "publisher");
        String papers = collection(press, BodyPublishers.ofString(PAPERS));
        String job = stack.data(
                        "mutation { learn(collection: \"" + papers
                                + "\", vocabulary: \"law\\nIT\\nfraud\\ncopyright\\nopera\", options: {method: FLAT, refine: true}) { id } }",
                        press.headers())
                .at("/learn/id")
                .asText();
        String id = Waiting.forJob(press.api(), press.get("jobs/" + job, Job.class))
                .resultAs(LearningRun.class)
                .id();

        JsonNode run = stack.data(
                        "{ collection(name: \"" + papers
                                + "\") { learningRun { terms { nodes { label } } dropped(first: 5) { nodes { label } } papers(first: 1) { totalCount nodes { missing } } } } }",
                        press.headers())
                .at("/collection/learningRun");
        assertThat(run.path("terms").findValuesAsText("label")).containsExactly("IT", "fraud", "law");
        assertThat(run.path("dropped").findValuesAsText("label")).containsExactly("copyright");
        assertThat(run.at("/papers/nodes/0/missing").toString()).isEqualTo("[\"IT\",\"fraud\"]");

        String address = "collections/" + papers + "/learning-runs/" + id;
        Client editor = Client.of(stack, "editor", "editor");
        Stack.problem(404, editor.send("GET", address, null));
        press.call("PUT", "collections/" + papers + "/published/true", null, PaperCollection.class);
        assertThat(editor.get(address, LearningRun.class).termCount()).isEqualTo(3);
        Stack.problem(404, Client.of(stack, "rival", "publisher").send("GET", address, null));
        assertThat(Stack.problem(
                        403, press.send("POST", "collections/" + papers + "/learning-runs?scheme=starter", null)))
                .contains("editor role");
        assertThat(Stack.problem(409, editor.send("POST", address + "/proposals", null)))
                .contains("revises no scheme");
        press.call("DELETE", address, null, LearningRun.class);
        Stack.problem(404, press.send("GET", address + "/terms", null));
    }

    @Test
    @RealData
    void theDefaultRebuildsAGoodPartOfMesh() throws IOException {
        String papers = collection(admin, BodyPublishers.ofFile(TestData.file("collections/medline-mesh.jsonl.gz")));
        learn(admin, "collections/" + papers + "/learning-runs?minPapers=20");
        String gold = Loads.file(stack, Stack.newId("gold"), TestData.file("collections/medline-mesh-taxonomy.csv"))
                .scheme();

        TaxonomyScores scores = admin.get(
                "collections/" + papers + "/learning-runs/latest/evaluation?gold=" + gold, TaxonomyScores.class);
        assertThat(scores.sharedTerms()).isEqualTo(917);
        assertThat(scores.ancestorF1()).isGreaterThanOrEqualTo(0.25);
        assertThat(scores.ancestorPrecision()).isGreaterThanOrEqualTo(0.4);
    }

    @Test
    @RealData
    void klinkPutsCollaborativeFilteringUnderRecommenderSystems() {
        stack.needProceedings();
        LearningRun run = learn(admin, "collections/acm/learning-runs?method=klink2");
        String terms = "collections/acm/learning-runs/" + run.id() + "/terms";

        assertThat(admin.get(terms + "?parent=recommender+systems", LearnedTermPage.class)
                        .terms())
                .map(LearnedTerm::label)
                .contains("collaborative filtering");
        assertThat(admin.get(terms + "?search=recommender+system&first=1", LearnedTermPage.class)
                        .terms()
                        .get(0)
                        .names())
                .startsWith("recommender systems")
                .contains("recommender system");
    }

    static LearningRun learn(Client client, String address) {
        return Waiting.forJob(client.api(), client.call("POST", address, null, Job.class))
                .resultAs(LearningRun.class);
    }
}
