package org.topicary.classifier.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.List;
import org.topicary.contracts.Roles;
import org.topicary.contracts.collection.AddReport;
import org.topicary.contracts.collection.PaperPage;
import org.topicary.contracts.collection.StoredPaper;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.job.JobStatus;
import org.topicary.routetesting.Answers;
import org.topicary.routetesting.ApiCaller;
import org.topicary.routetesting.Patience;
import org.topicary.routetesting.SchemeEditor;
import org.topicary.testing.Fixtures;

/** A publisher with a collection named "pets", and a small scheme of its own for it. */
final class PetPublisher extends ApiCaller {
    static final String PETS = "collections/pets";

    final String name;
    final String scheme = new SchemeEditor("loader").loadNew(Fixtures.turtle("animals", "cats", "dogs", "birds"));

    PetPublisher(String name) {
        super(name, Roles.PUBLISHER);
        this.name = name;
    }

    Response post(String query, String file) {
        return upload(PETS + "/papers?" + query, file);
    }

    Job start(String query, String file) {
        return Answers.job(post(query, file));
    }

    /** Adds papers, and waits until they are tagged. */
    AddReport add(String fileName, String file) {
        return finish(post("scheme=" + scheme + "&fileName=" + fileName, file), AddReport.class);
    }

    void awaitTagging(Job job) {
        Patience.await("tagging")
                .until(() -> String.valueOf(job(job.id()).stage()).startsWith("tagging"));
    }

    void cancel(Job job) {
        assertThat(call("POST", "jobs/" + job.id() + "/cancel", null, Job.class).status())
                .isEqualTo(JobStatus.CANCELLED);
    }

    List<StoredPaper> papers(String query) {
        return get(PETS + "/papers" + query, PaperPage.class).papers();
    }

    String text(String below) {
        return get(PETS + "/" + below).asString();
    }
}
