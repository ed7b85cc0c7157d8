package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;
import org.topicary.contracts.classification.MappedTopics;
import org.topicary.contracts.scheme.TopicName;

/**
 * The main topics of a volume or, without one, of a whole collection.
 *
 * @param coverage the share of the papers that are under at least one of the topics
 * @param topics those with the most expected papers first
 * @param previous the edition before, with which the topics are compared
 * @param faded main topics of that edition that are none of this one
 * @param codes the ticked topics in a second scheme
 * @param revision changes with the report's set of topics, and with each submission
 * @param untagged papers that are still to be tagged. While there are any, the report is incomplete and cannot be submitted
 * @param topicCount how many different topics its papers have, of which these are the main ones
 */
public record VolumeReport(
        String collection,
        @Nullable Volume volume,
        String scheme,
        String version,
        int papers,
        double coverage,
        List<ReportTopic> topics,
        @Nullable Volume previous,
        List<TopicName> faded,
        @Nullable MappedTopics codes,
        @Nullable Instant submittedAt,
        String revision,
        int untagged,
        int topicCount) {
    /**
     * One main topic.
     *
     * @param papers how many were tagged with the topic itself
     * @param papersWithDescendants how many with it or a topic below it, which is how trends count
     * @param expectedPapers its own papers, with each paper counted by its score
     * @param parent the IRI of its nearest ancestor in the report
     * @param change its share less its share in the edition before
     * @param ticked as last submitted for this volume or else for an earlier edition; otherwise true
     * @param undecided whether it has joined the report since the volume was submitted, so that nobody has ticked or declined it
     * @param phrases the words for which it was most often given
     * @param paperIds the ids, or else the keys, of its first 200 papers
     */
    public record ReportTopic(
            String iri,
            String label,
            @Nullable String notation,
            int papers,
            double expectedPapers,
            double share,
            int papersWithDescendants,
            @Nullable String parent,
            @Nullable Double change,
            boolean ticked,
            List<String> phrases,
            List<String> paperIds,
            boolean undecided) {}
}
