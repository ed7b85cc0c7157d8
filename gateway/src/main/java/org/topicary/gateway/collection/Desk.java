package org.topicary.gateway.collection;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Evidence;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.collection.StoredPaper;
import org.topicary.contracts.correction.Correction;
import org.topicary.contracts.correction.DeskPaper;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.tagging.Passage;

/**
 * One paper on the desk.
 *
 * @param skipped how many less sure papers the visitor has passed over
 * @param unchecked how many papers nobody has checked
 */
public record Desk(Shelf shelf, DeskPaper paper, int skipped, int unchecked) {
    /**
     * A topic to tick or untick.
     *
     * @param rank its number in the marks of the evidence
     * @param scored absent where the tagger has nothing to say of it
     */
    public record Row(
            int rank,
            String iri,
            String label,
            @Nullable ScoredTopic scored,
            @Nullable Correction correction,
            boolean ticked) {
        /** Evidence from the full text, which the desk does not show. */
        public List<String> wordsInText() {
            return scored == null
                    ? List.of()
                    : scored.evidence().stream()
                            .filter(each -> each.field().equals("text"))
                            .map(Evidence::text)
                            .distinct()
                            .toList();
        }
    }

    /** The tagger's topics, those that people have ruled on beside them, and then the suggestions. */
    public List<Row> rows() {
        var rows = new LinkedHashMap<String, Row>();
        Set<String> has =
                paper.corrected().topics().stream().map(TopicName::iri).collect(toSet());
        Map<String, Correction> corrections = paper.corrected().corrections().stream()
                .collect(toMap(Correction::iri, each -> each, (earlier, later) -> later));
        List<ScoredTopic> scored = scored();
        int given = paper.classification().topics().size();
        IntConsumer addScored = rank -> {
            ScoredTopic topic = scored.get(rank);
            rows.putIfAbsent(
                    topic.iri(),
                    new Row(
                            rank,
                            topic.iri(),
                            topic.label(),
                            topic,
                            corrections.get(topic.iri()),
                            has.contains(topic.iri())));
        };
        IntStream.range(0, given).forEach(addScored);
        Stream.concat(
                        paper.corrected().topics().stream(),
                        paper.corrected().corrections().stream()
                                .filter(each -> !each.accepts())
                                .map(each -> new TopicName(each.iri(), each.label())))
                .forEach(topic -> rows.putIfAbsent(
                        topic.iri(),
                        new Row(
                                -1,
                                topic.iri(),
                                topic.label(),
                                null,
                                corrections.get(topic.iri()),
                                has.contains(topic.iri()))));
        IntStream.range(given, scored.size()).forEach(addScored);
        return List.copyOf(rows.values());
    }

    public List<Passage> passages() {
        StoredPaper stored = paper.paper();
        return Passage.of(
                Paper.of(
                        stored.title(), stored.abstractText(), stored.keywords().toArray(String[]::new)),
                scored());
    }

    public Href skip() {
        return shelf.page("desk").with("skip", skipped + 1);
    }

    private List<ScoredTopic> scored() {
        return Stream.concat(paper.classification().topics().stream(), paper.suggestions().stream())
                .toList();
    }
}
