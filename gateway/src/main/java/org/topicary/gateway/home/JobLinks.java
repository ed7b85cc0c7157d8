package org.topicary.gateway.home;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.mapping.MappingRun;
import org.topicary.contracts.mapping.MappingSummary;
import org.topicary.gateway.portal.Href;

/** What a job is called in the portal, where it is followed, and where what it made is seen. */
final class JobLinks {
    private JobLinks() {}

    static String activity(Job job) {
        return switch (job.kind()) {
            case "batch" -> "Tagging a batch";
            case "collection" -> "Updating a collection";
            case "load" -> "Loading a scheme";
            case "release" -> "Releasing a scheme";
            case "reviewers", "assignment" -> "Finding reviewers";
            case "training", "retraining" -> "Training a model";
            case "learn" -> "Learning a scheme";
            case "map" -> "Mapping a scheme";
            case "link" -> "Linking a scheme to outside sources";
            case "conference-staging" -> "Staging a conference";
            case "conference-publication" -> "Publishing a conference";
            default -> "Working on a " + job.kind();
        };
    }

    /** A running job does not say what it is about, so one whose own page needs to know that has the common page. */
    static Href progress(Job job) {
        String section = switch (job.kind()) {
            case "batch" -> "/batches";
            case "collection" -> "/collections/jobs";
            case "load" -> "/load";
            case "reviewers", "assignment" -> "/assignments/jobs";
            default -> "/jobs";
        };
        return new Href(section).below(job.id());
    }

    /**
     * Of a job that has the common page. It is empty until the job has succeeded, and if it made nothing that has a page.
     *
     * @param mappings those among which a job of mapping finds its own, by its time
     */
    static Optional<Href> outcome(Job job, List<MappingSummary> mappings) {
        JsonNode result = job.result();
        if (result == null) {
            return Optional.empty();
        }
        return switch (job.kind()) {
            case "release" ->
                below("/schemes", result.path("scheme"))
                        .map(scheme -> scheme.below("releases")
                                .below(result.path("version").asText()));
            case "learn" ->
                Optional.of(job.resultAs(LearningRun.class))
                        .map(run -> new Href("/collections")
                                .below(run.collection())
                                .below("learning-runs")
                                .below(run.id()));
            case "training" -> below("/models", result.at("/model/id"));
            case "retraining" -> below("/models", result.path("model"));
            case "conference-staging" -> below("/staged", result.path("name"));
            case "conference-publication" -> below("/conferences", result.path("name"));
            case "map" -> {
                Instant finished = job.resultAs(MappingRun.class).finishedAt();
                yield mappings.stream()
                        .filter(mapping -> mapping.lastRun() != null
                                && mapping.lastRun().finishedAt().equals(finished))
                        .findFirst()
                        .map(mapping ->
                                new Href("/mappings").below(mapping.source()).below(mapping.target()));
            }
            default -> Optional.empty();
        };
    }

    private static Optional<Href> below(String section, JsonNode name) {
        return Optional.ofNullable(name.textValue()).map(new Href(section)::below);
    }
}
