package org.topicary.tagging.train;

/** Is told how far training is, and may throw to stop it. */
public interface Progress {
    void report(String stage, long done, long total);
}
