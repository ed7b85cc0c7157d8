package org.topicary.classifier.tag;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.BroaderTopic;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Enrichment;
import org.topicary.contracts.classification.Evidence;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.scheme.Release;
import org.topicary.language.Phrases;
import org.topicary.language.Token;
import org.topicary.language.Tokenizer;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;

/** Gives a paper the topics whose labels it uses. A topic counts for more the more often and prominently it is named. */
public final class Tagger {
    private static final double HEADLINE_WEIGHT = 2;

    private final Snapshot snapshot;
    private final Phrases<Integer> labels = new Phrases<>();

    public Tagger(Snapshot snapshot) {
        this.snapshot = snapshot;
        for (int topic = 0; topic < snapshot.size(); topic++) {
            for (String label : snapshot.topic(topic).labels()) {
                labels.add(Tokenizer.tokenize(label), topic);
            }
        }
    }

    public Classification classify(Paper paper, Release release, Enrichment enrichment) {
        var found = new TreeMap<Integer, List<Evidence>>();
        find("title", null, paper.title(), found);
        find("abstract", null, paper.abstractText(), found);
        for (int i = 0; i < paper.keywords().size(); i++) {
            find("keywords", i, paper.keywords().get(i), found);
        }
        find("text", null, paper.text(), found);
        List<ScoredTopic> topics = found.entrySet().stream()
                .map(entry -> scored(snapshot.topic(entry.getKey()), entry.getValue()))
                .sorted(comparingDouble(ScoredTopic::score).reversed())
                .toList();
        return new Classification(
                paper.id(), release.scheme(), release.version(), topics, broader(found.keySet(), enrichment));
    }

    private void find(
            String field, @Nullable Integer index, @Nullable String text, Map<Integer, List<Evidence>> found) {
        if (text == null) {
            return;
        }
        List<Token> tokens = Tokenizer.tokenize(text);
        for (Phrases.Match<Integer> match : labels.findIn(tokens)) {
            int start = tokens.get(match.first()).start();
            int end = tokens.get(match.last()).end();
            found.computeIfAbsent(match.value(), topic -> new ArrayList<>())
                    .add(new Evidence(field, index, start, end, text.substring(start, end)));
        }
    }

    private static ScoredTopic scored(Topic topic, List<Evidence> evidence) {
        double weight = evidence.stream()
                .mapToDouble(each -> Set.of("title", "keywords").contains(each.field()) ? HEADLINE_WEIGHT : 1)
                .sum();
        return new ScoredTopic(topic.iri(), topic.label(), Math.round(1000 * weight / (weight + 1)) / 1000.0, evidence);
    }

    private List<BroaderTopic> broader(Set<Integer> topics, Enrichment enrichment) {
        int[] numbers = topics.stream().mapToInt(Integer::intValue).toArray();
        IntStream ancestors = switch (enrichment) {
            case NONE -> IntStream.empty();
            case FIRST ->
                Arrays.stream(numbers)
                        .flatMap(topic -> Arrays.stream(snapshot.parents().of(topic)));
            case ALL -> snapshot.parents().reachableFrom(numbers).stream();
        };
        return ancestors
                .filter(ancestor -> !topics.contains(ancestor))
                .sorted()
                .distinct()
                .mapToObj(snapshot::topic)
                .map(topic -> new BroaderTopic(topic.iri(), topic.label()))
                .toList();
    }
}
