package org.topicary.classifier.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.classifier.routes.PetPublisher.PETS;
import static org.topicary.routetesting.Answers.atOnce;
import static org.topicary.routetesting.Answers.problem;
import static org.topicary.routetesting.ApiCaller.encode;
import static org.topicary.testing.Fixtures.PET_PAPERS;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.collection.Submission;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.contracts.collection.VolumeReport.ReportTopic;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.routetesting.ApiCaller;
import org.topicary.routetesting.LocalServersWithOntology;
import org.topicary.testing.Fixtures;

/** Submitting a volume's report: what is submitted is what was seen. */
@QuarkusTest
@QuarkusTestResource(LocalServersWithOntology.class)
class ReportRoutesIT {
    private static final String PAPERS = "id,title,venue\n1,Cats,1st Pet Workshop\n2,Dogs,1st Pet Workshop\n";

    private PetPublisher press;

    @BeforeEach
    void signIn() {
        press = new PetPublisher(Fixtures.newId("press"));
    }

    @Test
    void aSubmissionIsAnnouncedExportedAndRememberedForTheNextEdition() {
        press.add("pets.csv", PET_PAPERS);
        press.call(
                "POST",
                PETS + "/report",
                new Submission("The 1st Pet Workshop", null, List.of("cats", "birds"), null, null),
                VolumeReport.class);

        assertThat(EventType.VOLUME_ANNOTATED
                        .read(ApiCaller.kafka()
                                .read("volume.annotated." + press.name, "cats")
                                .get(0))
                        .data()
                        .topics())
                .map(TopicName::label)
                .containsExactly("cats", "birds");
        assertThat(press.text("report?format=onix&volume=The+1st+Pet+Workshop"))
                .contains("<MainSubject/>", "<SubjectHeadingText>birds<")
                .doesNotContain("dogs");
        VolumeReport next = press.get(PETS + "/report?volume=" + encode("The 2nd Pet Workshop"), VolumeReport.class);
        assertThat(next.previous().year()).isEqualTo(2019);
        assertThat(next.topics())
                .filteredOn(topic -> !topic.label().equals("animals"))
                .map(topic -> topic.label() + " " + topic.ticked() + " " + topic.paperIds())
                .containsExactly("cats true [3, 5]", "dogs false [4]");
    }

    @Test
    void aSubmissionOfAReportThatHasChangedIsAConflict() {
        press.add("a.csv", PAPERS);
        String seen = report().revision();
        press.add("b.csv", "id,title\n3,Birds\n");

        assertThat(problem(409, submit(seen))).contains("topics have changed");
        assertThat(report().topics()).allMatch(ReportTopic::ticked);

        String current = report().revision();
        assertThat(atOnce(List.of(() -> submit(current), () -> submit(current))))
                .containsExactlyInAnyOrder(200, 409);
        assertThat(submit(null).statusCode()).isEqualTo(200);
    }

    @Test
    void aSubmissionThatMeetsTheDeletionOfItsCollectionIsNoFault() {
        press.add("a.csv", PAPERS);
        var calls = new ArrayList<Supplier<Response>>(Collections.nCopies(6, () -> submit(null)));
        calls.add(() -> press.send("DELETE", PETS, null));

        assertThat(atOnce(calls)).isSubsetOf(200, 404);
    }

    private VolumeReport report() {
        return press.get(PETS + "/report", VolumeReport.class);
    }

    private Response submit(String revision) {
        return press.send("POST", PETS + "/report", new Submission(null, null, List.of("cats"), null, null, revision));
    }
}
