package org.topicary.audit;

import org.topicary.scheme.Iris;
import org.topicary.scheme.Topic;

/**
 * Tells a scheme's descriptors from its subject categories, and the like. A snapshot has no classes of topics, but a scheme
 * gives each class a namespace of its own, or codes to just one.
 */
record TopicKind(String namespace, boolean coded) {
    static TopicKind of(Topic topic) {
        return new TopicKind(Iris.namespace(topic.iri()), topic.notation() != null);
    }
}
