package org.topicary.tagging;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.contracts.classification.MappedTopics;
import org.topicary.contracts.classification.MappedTopics.MappedTopic;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.mapping.AcceptedLink;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;

/**
 * Puts a paper's topics into a second scheme. A paper about a topic is also about what is equal to it or broader, so
 * other links are not followed, and a topic without a link takes those of its nearest ancestors that have one.
 */
public final class Crosswalk {
    private static final Set<MatchRelation> USABLE =
            Set.of(MatchRelation.EXACT, MatchRelation.CLOSE, MatchRelation.BROAD);

    private final Release release;
    private final Snapshot target;
    private final List<Map<String, List<String>>> links;

    /** The links are those of one or more mappings, as {@link #usable} gives them. */
    public Crosswalk(Release release, Snapshot target, List<Map<String, List<String>>> links) {
        this.release = release;
        this.target = target;
        this.links = links;
    }

    public static Map<String, List<String>> usable(Stream<AcceptedLink> links) {
        return links.filter(link -> USABLE.contains(link.relation()))
                .collect(groupingBy(
                        AcceptedLink::source, Collectors.mapping(AcceptedLink::target, Collectors.toList())));
    }

    /** The topics come best first, and so do their counterparts. */
    public MappedTopics map(List<ScoredTopic> topics, Snapshot source) {
        var origins = new LinkedHashMap<Integer, List<ScoredTopic>>();
        for (ScoredTopic topic : topics) {
            IntStream.of(nearest(source.findByIri(topic.iri()).orElseThrow(), source))
                    .forEach(found -> origins.computeIfAbsent(found, first -> new ArrayList<>())
                            .add(topic));
        }
        var mapped = new ArrayList<MappedTopic>();
        origins.forEach((number, from) -> {
            Topic topic = target.topic(number);
            mapped.add(new MappedTopic(
                    topic.iri(),
                    topic.notation(),
                    topic.label(),
                    from.get(0).score(),
                    from.stream()
                            .map(each -> new TopicName(each.iri(), each.label()))
                            .toList()));
        });
        return new MappedTopics(release.scheme(), release.version(), mapped);
    }

    private int[] nearest(int topic, Snapshot source) {
        var seen = new HashSet<>(Set.of(topic));
        for (int[] level = {topic};
                level.length > 0;
                level = IntStream.of(level)
                        .flatMap(each -> IntStream.of(source.parents().of(each)))
                        .filter(seen::add)
                        .toArray()) {
            int[] found = IntStream.of(level)
                    .flatMap(each -> counterparts(source.topic(each)))
                    .distinct()
                    .sorted()
                    .toArray();
            if (found.length > 0) {
                return found;
            }
        }
        return new int[0];
    }

    /** A link to a class that its scheme has since dropped gives nothing. */
    private IntStream counterparts(Topic topic) {
        return Stream.concat(Stream.of(topic.iri()), topic.aliases().stream())
                .flatMap(iri -> links.stream().flatMap(mapping -> mapping.getOrDefault(iri, List.of()).stream()))
                .flatMapToInt(iri -> target.findByIri(iri).stream())
                .filter(found -> !target.topic(found).deprecated());
    }
}
