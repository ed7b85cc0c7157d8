package org.topicary.gateway.portal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.gateway.portal.diagram.Diagram.Box;

class DiagramBuilderTest {
    @Test
    void aLinkThatSkipsARowPassesBesideTheTopicInIt() {
        var sketch = new DiagramBuilder();
        sketch.link(topic(0), topic(1));
        sketch.link(topic(1), topic(2));
        sketch.link(topic(0), topic(2));

        Diagram diagram = sketch.draw();

        assertThat(diagram.boxes()).extracting(Box::y).containsExactly(4, 84, 164);
        assertThat(diagram.arrows().get(2).line()).contains(" L173 126");
        assertThat(diagram.boxes().get(1).x() + Diagram.BOX_WIDTH).isLessThan(173);
    }

    @Test
    void aStepToAParentIsLaidOutDownwardsAndPointsUp() {
        var sketch = new DiagramBuilder();
        sketch.step(topic(0), topic(1), true);

        Diagram diagram = sketch.draw();

        assertThat(diagram.boxes()).extracting(Box::topic).containsExactly(topic(0), topic(1));
        assertThat(diagram.arrows().get(0).head()).isEqualTo("M106 46 l-4 7 h8 z");
    }

    @Property(seed = "1", tries = 300)
    void anyGraphIsDrawnWholeAndNoTopicsOverlap(
            @ForAll @Size(min = 1, max = 30) List<@IntRange(max = 143) Integer> pairs) {
        var sketch = new DiagramBuilder();
        pairs.forEach(pair -> sketch.link(topic(pair / 12), topic(pair % 12)));

        Diagram diagram = sketch.draw();

        assertThat(diagram.arrows()).hasSize((int)
                pairs.stream().filter(pair -> pair / 12 != pair % 12).distinct().count());
        for (Box box : diagram.boxes()) {
            assertThat(box.x()).isBetween(0, diagram.width() - Diagram.BOX_WIDTH);
            assertThat(box.y()).isBetween(0, diagram.height() - Diagram.BOX_HEIGHT);
            assertThat(diagram.boxes())
                    .filteredOn(other -> other.y() == box.y() && Math.abs(other.x() - box.x()) < Diagram.BOX_WIDTH)
                    .containsExactly(box);
        }
    }

    @Property(seed = "2", tries = 300)
    void withoutCyclesEveryParentIsAboveItsChild(
            @ForAll @Size(min = 1, max = 30) List<@IntRange(max = 143) Integer> pairs) {
        List<Integer> links =
                pairs.stream().filter(pair -> pair / 12 < pair % 12).toList();
        var sketch = new DiagramBuilder();
        sketch.mark(topic(0));
        links.forEach(pair -> sketch.link(topic(pair / 12), topic(pair % 12)));

        Map<TopicName, Integer> tops = sketch.draw().boxes().stream().collect(Collectors.toMap(Box::topic, Box::y));

        assertThat(links)
                .allSatisfy(pair -> assertThat(tops.get(topic(pair / 12))).isLessThan(tops.get(topic(pair % 12))));
    }

    private static TopicName topic(int number) {
        return new TopicName("urn:topic:" + number, "topic " + number);
    }
}
