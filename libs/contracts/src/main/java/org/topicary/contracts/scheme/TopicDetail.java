package org.topicary.contracts.scheme;

import java.util.List;

/** A topic with its neighbours. */
public record TopicDetail(
        String iri,
        String label,
        List<String> alternativeLabels,
        List<TopicName> parents,
        List<TopicName> children,
        List<TopicName> contributesTo) {}
