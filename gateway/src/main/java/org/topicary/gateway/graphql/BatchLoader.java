package org.topicary.gateway.graphql;

import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Asks for all the keys that one turn of the event loop has wanted in one call, and for each key once. */
public final class BatchLoader<V> {
    private final Executor nextTurn;
    private final Function<List<String>, Uni<List<V>>> call;
    private final Map<String, CompletableFuture<V>> answers = new HashMap<>();
    private final Map<String, CompletableFuture<V>> waiting = new LinkedHashMap<>();

    /** The call answers in the order of its keys. */
    public BatchLoader(Executor nextTurn, Function<List<String>, Uni<List<V>>> call) {
        this.nextTurn = nextTurn;
        this.call = call;
    }

    synchronized void know(String key, V value) {
        answers.putIfAbsent(key, CompletableFuture.completedFuture(value));
    }

    synchronized CompletionStage<V> get(String key) {
        return answers.computeIfAbsent(key, first -> {
            var answer = new CompletableFuture<V>();
            waiting.put(key, answer);
            if (waiting.size() == 1) {
                nextTurn.execute(this::ask);
            }
            return answer;
        });
    }

    private void ask() {
        List<String> keys;
        List<CompletableFuture<V>> promised;
        synchronized (this) {
            keys = List.copyOf(waiting.keySet());
            promised = List.copyOf(waiting.values());
            waiting.clear();
        }
        Uni.createFrom()
                .deferred(() -> call.apply(keys))
                .invoke(values -> IntStream.range(0, keys.size())
                        .forEach(i -> promised.get(i).complete(values.get(i))))
                .subscribe()
                .with(done -> {}, failure -> promised.forEach(answer -> answer.completeExceptionally(failure)));
    }
}
