package org.topicary.routetesting;

import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.List;
import java.util.function.Supplier;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.problem.Problem;
import org.topicary.testing.Simultaneous;

/** Reads responses. One with an unexpected status fails the test, and its body is the message. */
public final class Answers {
    private Answers() {}

    /** The body of a success. */
    public static <T> T read(Response response, Class<T> type) {
        assertEquals(2, response.statusCode() / 100, response::asString);
        return response.as(type);
    }

    public static JsonNode json(Response response) {
        return read(response, JsonNode.class);
    }

    /** The job that a request has started. */
    public static Job job(Response response) {
        assertEquals(202, response.statusCode(), response::asString);
        return response.as(Job.class);
    }

    /** Checks that the response is a problem with this status, and gives its detail. */
    public static String problem(int status, Response response) {
        assertEquals(status, response.statusCode(), response::asString);
        return response.then()
                .contentType(startsWith(Problem.MEDIA_TYPE))
                .extract()
                .as(Problem.class)
                .detail();
    }

    /** Makes the calls at the same moment, and gives their statuses. */
    public static List<Integer> atOnce(List<Supplier<Response>> calls) {
        return Simultaneous.results(calls).stream().map(Response::statusCode).toList();
    }
}
