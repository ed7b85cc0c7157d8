package org.topicary.contracts.job;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.Problem;

/**
 * The state of long work.
 *
 * @param id begins with the name of the service that owns the job, which is how the gateway routes it
 * @param stage what is being done now, in words
 * @param total how many steps the stage has, where that is known
 * @param result of a job that succeeded; its shape depends on the kind
 * @param problem why the job failed
 */
public record Job(
        String id,
        String kind,
        JobStatus status,
        @Nullable String stage,
        long done,
        @Nullable Long total,
        @Nullable JsonNode result,
        @Nullable Problem problem,
        Instant createdAt,
        Instant updatedAt) {

    public <T> T resultAs(Class<T> type) {
        return Json.MAPPER.convertValue(result, type);
    }
}
