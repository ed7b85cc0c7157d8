package org.topicary.gateway.graphql.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.json.JsonObject;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.topicary.contracts.LanguagePreference;
import org.topicary.gateway.graphql.Scheme;
import org.topicary.gateway.services.OntologyCache;
import org.topicary.platform.language.RequestLanguage;

/**
 * The answers that depend on releases alone, as those of a topic picker or a tree do. One is given again to whoever asks
 * the same, and is found to see the same releases as the current ones.
 */
@Singleton
public final class KeptAnswers {
    private static final int MAX_CHARACTERS = 32_000_000;
    private static final int LONGEST = 200_000;

    /** The objects of a question take about as much memory as so many characters. */
    private static final int OVERHEAD = 1000;

    private final OntologyCache releases;
    private final Cache<Question, Answer> answers = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .weigher((Question question, Answer answer) -> answer.weight)
            .executor(Runnable::run)
            .build();

    /** An operation with its variables, and the languages of the request that has brought it. */
    public record Question(JsonObject request, LanguagePreference languages) {
        public static Question of(JsonObject request) {
            return new Question(request, RequestLanguage.current());
        }
    }

    private record Answer(Collection<Scheme> schemes, String json, int weight) {}

    KeptAnswers(OntologyCache releases) {
        this.releases = releases;
    }

    /** Empty also where a release cannot be had, since it is for the engine to say why. */
    public Uni<Optional<String>> find(Question question) {
        Answer answer = answers.getIfPresent(question);
        Uni<Optional<String>> found =
                Uni.createFrom().item(Optional.ofNullable(answer).map(Answer::json));
        for (Scheme scheme : answer == null ? List.<Scheme>of() : answer.schemes) {
            found = found.chain(json -> releases.release(scheme.id(), null)
                    .map(now -> json.filter(
                            same -> Scheme.of(now, scheme.language()).equals(scheme))));
        }
        return found.onFailure().recoverWithItem(Optional.empty());
    }

    public void keep(Question question, Collection<Scheme> schemes, String json) {
        long weight = (long) OVERHEAD + question.request.toString().length() + json.length();
        if (weight <= LONGEST) {
            answers.put(question, new Answer(schemes, json, (int) weight));
        }
    }
}
