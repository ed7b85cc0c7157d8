package org.topicary.gateway.graphql.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import graphql.ExecutionInput;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.execution.preparsed.PreparsedDocumentProvider;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Validates a front end's query once. SmallRye's own cache counts queries and not their size, and would keep the papers
 * that are written into them. A query without variables has its values in its text, and is not kept.
 */
final class ParsedQueryCache implements PreparsedDocumentProvider {
    private static final int MAX_CHARACTERS = 200_000;

    private final Cache<String, PreparsedDocumentEntry> known = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .weigher((String query, PreparsedDocumentEntry entry) -> query.length())
            .executor(Runnable::run)
            .build();

    @Override
    public CompletableFuture<PreparsedDocumentEntry> getDocumentAsync(
            ExecutionInput input, Function<ExecutionInput, PreparsedDocumentEntry> validate) {
        return CompletableFuture.completedFuture(
                input.getVariables().isEmpty()
                        ? validate.apply(input)
                        : known.get(input.getQuery(), query -> validate.apply(input)));
    }
}
