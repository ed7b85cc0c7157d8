package org.topicary.classifier.correction;

import org.topicary.classifier.collection.Held;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.scheme.Release;
import org.topicary.scheme.Snapshot;

/** A collection that the caller may correct, under the current release of one of its schemes. */
record CollectionScheme(Held collection, PaperCollection.Tagging tagging, Release release, Snapshot snapshot) {
    String scheme() {
        return release.scheme();
    }
}
