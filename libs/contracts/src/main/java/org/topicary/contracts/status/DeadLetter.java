package org.topicary.contracts.status;

import java.time.Instant;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;

/**
 * A Kafka record that a service could not handle, or could not send.
 *
 * @param record its first 10,000 characters
 */
public record DeadLetter(String id, String service, String topic, String reason, String record, Instant setAsideAt) {
    public static ProblemException missing(String id) {
        return ProblemCode.NOT_FOUND.because(
                "There is no dead letter '" + id + "'. It may have been replayed or discarded.");
    }
}
