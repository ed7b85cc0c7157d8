package org.topicary.classifier.annif;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shapes of Annif's requests and responses. */
final class Annif {
    private Annif() {}

    record About(String title, String version) {}

    record Projects(List<Project> projects) {}

    record Project(
            @JsonProperty("project_id") String projectId,
            String name,
            String language,
            Backend backend,
            @JsonProperty("is_trained") boolean trained,
            @JsonProperty("modification_time") Instant modificationTime) {}

    record Backend(@JsonProperty("backend_id") String backendId) {}

    record Documents(@Nullable List<Document> documents) {}

    record Document(
            @Nullable String text,
            @JsonProperty("document_id") @Nullable String documentId) {}

    record Suggestions(List<Suggestion> results) {}

    @JsonInclude(JsonInclude.Include.ALWAYS)
    record DocumentSuggestions(
            List<Suggestion> results,
            @JsonProperty("document_id") @Nullable String documentId) {}

    @JsonInclude(JsonInclude.Include.ALWAYS)
    record Suggestion(String uri, String label, @Nullable String notation, double score) {}
}
