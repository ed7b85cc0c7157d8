package org.topicary.tagging.backend;

/**
 * One way to find a paper's topics. All backends of a model first propose candidates. Then each, in their order, sets
 * its {@link Signal}s on all of them, whoever proposed them. A backend keeps nothing from one paper to the next, so any
 * number of threads may share it.
 */
public interface Backend {
    /** Adds candidates, and gives what assesses them once all are there. */
    Runnable propose(Document paper, Candidates candidates);
}
