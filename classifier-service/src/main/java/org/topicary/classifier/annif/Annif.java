package org.topicary.classifier.annif;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;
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
            Vocab vocab,
            @JsonProperty("vocab_language") String vocabLanguage,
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

    record Vocabs(List<Vocab> vocabs) {}

    record Vocab(@JsonProperty("vocab_id") String vocabId, List<String> languages, int size, boolean loaded) {}

    record IndexedDocument(
            @Nullable String text,
            @Nullable List<IndexedSubject> subjects,
            @Nullable Map<String, String> metadata) {}

    record IndexedSubject(@Nullable String uri, @Nullable String label) {}

    record LanguageQuestion(@Nullable String text, @Nullable List<String> languages) {}

    record DetectedLanguages(List<DetectedLanguage> results) {}

    /** Without a language, the score is that of all others. */
    @JsonInclude(JsonInclude.Include.ALWAYS)
    record DetectedLanguage(@Nullable String language, double score) {}
}
