package org.topicary.platform.access;

/** A bean of this kind tells {@link PublisherTopics} which users and teams have something in its service. */
public interface OwnerTables {
    /** SQL that selects a column {@code owner}. */
    String owners();
}
