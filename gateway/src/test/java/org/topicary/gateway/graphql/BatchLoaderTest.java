package org.topicary.gateway.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class BatchLoaderTest {
    private final Queue<Runnable> turns = new ArrayDeque<>();

    @Test
    void eachLevelOfAQueryIsOneCallForTheKeysThatAreNew() {
        var calls = new ArrayList<List<String>>();
        var batches = new BatchLoader<String>(turns::add, keys -> {
            calls.add(keys);
            return Uni.createFrom().item(keys.stream().map(key -> key + "'").toList());
        });
        batches.know("known", "a");

        var answers = List.of("a", "b", "a", "known").stream()
                .map(key -> batches.get(key).thenCompose(batches::get))
                .toList();
        runTurns();

        assertThat(calls).containsExactly(List.of("a", "b"), List.of("a'", "b'"));
        assertThat(answers)
                .map(answer -> answer.toCompletableFuture().getNow(null))
                .containsExactly("a''", "b''", "a''", "a'");
    }

    @Test
    void anAnswerThatIsTooShortLeavesNobodyWaiting() {
        var batches =
                new BatchLoader<String>(turns::add, keys -> Uni.createFrom().item(List.of("one")));

        var first = batches.get("a");
        var second = batches.get("b");
        runTurns();

        assertThat(first).isCompletedWithValue("one");
        assertThat(second).isCompletedExceptionally();
    }

    private void runTurns() {
        while (!turns.isEmpty()) {
            turns.remove().run();
        }
    }
}
