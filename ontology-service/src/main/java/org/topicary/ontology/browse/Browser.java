package org.topicary.ontology.browse;

import java.util.Arrays;
import java.util.List;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.contracts.scheme.TopicPath;
import org.topicary.scheme.ShortestPaths;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;

/** One release's graph, in the words of the API. */
record Browser(Release release, Snapshot snapshot) {
    TopicDetail topic(String iriOrLabel) {
        return detail(number(iriOrLabel));
    }

    List<TopicDetail> roots() {
        return Arrays.stream(snapshot.roots()).mapToObj(this::detail).toList();
    }

    List<TopicPath> paths(String from, String to, int limit) {
        return new ShortestPaths(snapshot)
                .between(number(from), number(to), limit).stream()
                        .map(path -> new TopicPath(path.stream().map(this::name).toList()))
                        .toList();
    }

    private int number(String iriOrLabel) {
        return snapshot.find(iriOrLabel)
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                        release.scheme() + " " + release.version() + " has no topic '" + iriOrLabel + "'."));
    }

    private TopicDetail detail(int number) {
        Topic topic = snapshot.topic(number);
        return new TopicDetail(
                topic.iri(),
                topic.label(),
                topic.alternativeLabels(),
                names(snapshot.parents().of(number)),
                names(snapshot.children().of(number)),
                names(snapshot.contributesTo().of(number)));
    }

    private List<TopicName> names(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(this::name).toList();
    }

    private TopicName name(int number) {
        return new TopicName(
                snapshot.topic(number).iri(), snapshot.topic(number).label());
    }
}
