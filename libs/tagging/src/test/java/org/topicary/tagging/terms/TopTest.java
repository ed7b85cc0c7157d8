package org.topicary.tagging.terms;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TopTest {
    @Property(tries = 200, seed = "1")
    void itAgreesWithAStableSort(@ForAll long seed) {
        var random = new Random(seed);
        float[] scores = new float[random.nextInt(60)];
        int count = random.nextInt(20);
        var top = new Top(count);
        for (int id = 0; id < scores.length; id++) {
            scores[id] = (random.nextInt(21) - 10) / 4f;
            top.offer(id, scores[id]);
        }
        List<Integer> sorted = IntStream.range(0, scores.length)
                .boxed()
                .sorted(comparingDouble(id -> 0.0 - scores[id]))
                .toList();

        assertThat(Arrays.stream(top.ids()).boxed())
                .containsExactlyElementsOf(sorted.stream().limit(count).toList());
        assertThat(Arrays.stream(Top.positive(scores, count)).boxed())
                .containsExactlyElementsOf(sorted.stream()
                        .filter(id -> scores[id] > 0)
                        .limit(count)
                        .toList());
    }

    @Property(tries = 50, seed = "1")
    void anIndexNumbersItsKeysInOrderAsItGrows(@ForAll List<Integer> keys) {
        var index = new IntIndex(0);
        List<Integer> distinct = keys.stream().distinct().toList();

        assertThat(keys)
                .allMatch(key -> index.add(key) == distinct.indexOf(key))
                .allMatch(key -> index.find(key) == distinct.indexOf(key));
        assertThat(Arrays.stream(index.keys()).boxed()).containsExactlyElementsOf(distinct);
    }
}
