package org.topicary.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.change.Admission;
import org.topicary.contracts.collection.MissingPhrase;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.Recommendation;
import org.topicary.contracts.collection.Submission;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.query.Listing;
import org.topicary.testing.Fixtures;

/** What is shown of a collection says how complete it is. */
@ExtendWith(SharedStack.class)
class ReportIT {

    private final Stack stack;
    private final Publisher press;

    ReportIT(Stack stack) {
        this.stack = stack;
        this.press = new Publisher(stack);
    }

    @Test
    void whileItsPapersAreTaggedAReportSaysSoAndIsNeitherSubmittedNorExported() {
        press.finish(press.start("", Fixtures.manyPetPapers()));
        Job job = press.client.call("PUT", "collections/pets/taggings/" + press.scheme + "?mode=best", null, Job.class);
        press.awaitTagging(job);

        assertThat(report().untagged()).isPositive();
        assertThat(Stack.problem(409, submit())).contains("still being tagged");
        Stack.problem(409, press.send("GET", "/report?format=onix", null));
        assertThat(stack.get("/collections/pets/report", "Cookie", session()).body())
                .contains("still being tagged")
                .doesNotContain("No topic", "Submit");

        press.cancel(job);
        assertThat(press.get("", PaperCollection.class).taggings()).isEmpty();
    }

    @Test
    void aCutListGivesItsTotalAndItsNextPageAndAPhraseIsProposedOnce() {
        String id = press.add("a.csv", CollectionIT.PAPERS).collection();
        String similar = "/recommendations?first=1&volume=Journal+of+Animals";

        HttpHeaders first = press.send("GET", similar, null).headers();
        assertThat(first.firstValue(Listing.TOTAL_COUNT)).hasValue("2");
        assertThat(press.get(
                        similar + "&after="
                                + first.firstValue(Listing.NEXT_CURSOR).orElseThrow(),
                        Recommendation[].class))
                .hasSize(1)
                .isNotEqualTo(press.get(similar, Recommendation[].class));
        assertThat(stack.data("""
                { collection(name: "pets") {
                    recommendationConnection(volume: "Journal of Animals", first: 1) { totalCount }
                    sharedAuthorConnection(topic: "cats", other: "animals", first: 1) { totalCount }
                    missingPhraseConnection { totalCount } } }""", press.client.headers()).findValuesAsText("totalCount"))
                .containsExactly("2", "5", "1");
        assertThat(stack.run("trends", "show", id, "--top", "2").err()).contains("2 of 6 authors");

        assertThat(Stream.of(1, 2)
                        .map(time -> press.client
                                .call(
                                        "POST",
                                        "collections/pets/missing-phrases",
                                        List.of("house pets"),
                                        MissingPhrase[].class)[0]
                                .admission()))
                .containsExactly(Admission.QUEUED, Admission.WAITING);
    }

    private String session() {
        return stack
                .get("/sign-in/link?token=" + stack.token(press.name, "publisher"))
                .headers()
                .allValues("Set-Cookie")
                .stream()
                .map(cookie -> cookie.substring(0, cookie.indexOf(';')))
                .collect(joining("; "));
    }

    private VolumeReport report() {
        return press.get("/report", VolumeReport.class);
    }

    private HttpResponse<String> submit() {
        return press.send("POST", "/report", new Submission(null, null, List.of("cats"), null, null));
    }
}
