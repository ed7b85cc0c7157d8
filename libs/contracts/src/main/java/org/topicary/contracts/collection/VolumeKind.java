package org.topicary.contracts.collection;

/** What makes papers one volume: the file that they came in, or the title of their book or journal. */
public enum VolumeKind {
    FILE,
    TITLE
}
