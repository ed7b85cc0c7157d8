package org.topicary.classifier.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topicary.contracts.collection.VolumeReport.ReportTopic;
import org.topicary.contracts.problem.ProblemCode;

/**
 * The state of a report that an editor has seen. A submission declines the topics that it does not name, so it must be
 * of the very topics that were on the screen. More papers under the same topics change nothing.
 *
 * @param submission the number of the volume's latest, or 0
 * @param topics a hash of their IRIs
 */
record ReportRevision(long submission, String topics) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,18})-(\\p{XDigit}{8})");

    static ReportRevision of(long submission, List<ReportTopic> topics) {
        String iris = topics.stream().map(ReportTopic::iri).sorted().collect(joining("\n"));
        return new ReportRevision(
                submission,
                UUID.nameUUIDFromBytes(iris.getBytes(UTF_8)).toString().substring(0, 8));
    }

    static ReportRevision parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw ProblemCode.INVALID_INPUT.because("'revision' must be the one that came with the report.");
        }
        return new ReportRevision(Long.parseLong(parts.group(1)), parts.group(2));
    }

    void requireStill(ReportRevision current) {
        requireLatestSubmission(current.submission);
        if (!topics.equals(current.topics)) {
            throw ProblemCode.CONFLICT.because(
                    "The report's topics have changed since you read it, as they do with new papers or a new release. Read it again.");
        }
    }

    void requireLatestSubmission(long latest) {
        if (submission != latest) {
            throw ProblemCode.CONFLICT.because("The report has been submitted since you read it. Read it again.");
        }
    }

    @Override
    public String toString() {
        return submission + "-" + topics;
    }
}
