package org.topicary.audit;

import org.topicary.scheme.Iris;
import org.topicary.scheme.Topic;

/**
 * Tells a scheme's descriptors from its subject categories, and the like. A snapshot has no classes of topics, but a scheme
 * gives each class a namespace of its own, or codes to just one.
 */
record TopicSort(String namespace, boolean coded) {
    static TopicSort of(Topic topic) {
        return new TopicSort(Iris.namespace(topic.iri()), topic.notation() != null);
    }
}
