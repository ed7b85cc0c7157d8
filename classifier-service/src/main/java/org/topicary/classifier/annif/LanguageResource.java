package org.topicary.classifier.annif;

import static java.util.Comparator.comparingDouble;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.language.LanguageDetection;
import org.topicary.platform.work.Workers;

@Path("/annif/v1/detect-language")
class LanguageResource {
    private static final int MAX_LANGUAGES = 5;

    private final Workers workers;

    LanguageResource(Workers workers) {
        this.workers = workers;
    }

    @POST
    @Operation(
            summary =
                    "The chance that a text is in each of up to five languages and, with no language, that it is in none of them")
    public Uni<Annif.DetectedLanguages> detectLanguage(Annif.@Nullable LanguageQuestion question) {
        String text = question == null ? null : question.text();
        List<String> languages = question == null ? null : question.languages();
        if (text == null || languages == null || languages.isEmpty() || languages.size() > MAX_LANGUAGES) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The body must have a 'text', and from 1 to " + MAX_LANGUAGES + " 'languages'.");
        }
        List<String> candidates =
                languages.stream().map(LanguageResource::known).distinct().toList();
        return workers.run(() -> {
            Map<String, Double> chances = LanguageDetection.chances(text);
            var results = new ArrayList<Annif.DetectedLanguage>();
            candidates.forEach(language -> results.add(scored(language, chances.getOrDefault(language, 0.0))));
            results.add(scored(
                    null,
                    1
                            - results.stream()
                                    .mapToDouble(Annif.DetectedLanguage::score)
                                    .sum()));
            results.sort(comparingDouble(Annif.DetectedLanguage::score).reversed());
            return new Annif.DetectedLanguages(results);
        });
    }

    private static String known(@Nullable String language) {
        String code = String.valueOf(language).toLowerCase(Locale.ROOT);
        if (!LanguageDetection.knows(code)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "'" + language + "' is no language that can be detected. Name one by its code, such as 'en'.");
        }
        return code;
    }

    private static Annif.DetectedLanguage scored(@Nullable String language, double chance) {
        return new Annif.DetectedLanguage(language, Math.max(0, Math.round(10_000 * chance) / 10_000.0));
    }
}
