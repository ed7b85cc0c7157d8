package org.topicary.contracts.classification;

import java.util.List;
import org.topicary.contracts.scheme.TopicName;

/** An ancestor of a paper's topics, and which of them it was inferred from. */
public record BroaderTopic(String iri, String label, List<TopicName> inferredFrom) {}
