package org.topicary.gateway.home;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.contracts.Json;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.job.JobStatus;
import org.topicary.gateway.portal.Href;

class JobLinksTest {
    @ParameterizedTest
    @CsvSource({
        "batch, /batches/j",
        "collection, /collections/jobs/j",
        "load, /load/j",
        "reviewers, /assignments/jobs/j",
        "learn, /jobs/j",
        "release, /jobs/j",
        "link, /jobs/j",
        "unheard-of, /jobs/j"
    })
    void aRunningJobOfAnyKindHasAPageOfItsOwn(String kind, String page) {
        assertThat(JobLinks.progress(job(kind, null))).hasToString(page);
        assertThat(JobLinks.outcome(job(kind, null), List.of())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            release                | {"scheme": "zoo", "version": "1.1"} | /schemes/zoo/releases/1.1
            training               | {"model": {"id": "pets@2"}}         | /models/pets%402
            retraining             | {"model": "pets@3"}                 | /models/pets%403
            conference-staging     | {"name": "eswc"}                    | /staged/eswc
            conference-publication | {"name": "eswc"}                    | /conferences/eswc
            """)
    void aFinishedJobLeadsToWhatItMade(String kind, String result, String page) {
        assertThat(JobLinks.outcome(job(kind, Json.read(result, JsonNode.class)), List.of()))
                .contains(new Href(page));
    }

    private static Job job(String kind, JsonNode result) {
        JobStatus status = result == null ? JobStatus.RUNNING : JobStatus.SUCCEEDED;
        return new Job("j", kind, status, null, 0, null, result, null, Instant.EPOCH, Instant.EPOCH);
    }
}
