package org.topicary.tagging.model;

import java.io.IOException;
import java.util.Arrays;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;
import org.topicary.tagging.store.Input;
import org.topicary.tagging.store.Output;

/**
 * The topics of the release that a model was trained on, as hashes of their IRIs. That the indexers never gave one of
 * these speaks against it. Of a topic that was added later it says nothing.
 */
public final class KnownTopics {
    private final int[] hashes;

    private KnownTopics(int[] hashes) {
        this.hashes = hashes;
    }

    public static KnownTopics of(Snapshot release) {
        return new KnownTopics(release.topics().stream()
                .mapToInt(topic -> topic.iri().hashCode())
                .sorted()
                .toArray());
    }

    boolean contains(Topic topic) {
        return Arrays.binarySearch(hashes, topic.iri().hashCode()) >= 0;
    }

    void write(Output out) throws IOException {
        out.ints(hashes);
    }

    static KnownTopics read(Input in) throws IOException {
        return new KnownTopics(in.ints());
    }
}
