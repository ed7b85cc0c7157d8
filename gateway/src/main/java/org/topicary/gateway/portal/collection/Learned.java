package org.topicary.gateway.portal.collection;

import org.topicary.contracts.learning.LearningRun;
import org.topicary.gateway.portal.page.Href;

/** The run that a page shows, with its collection. */
public record Learned(Shelf shelf, LearningRun run) {
    public Href home() {
        return shelf.home().below("learning-runs").below(run.id());
    }

    public Href under(String parent) {
        return home().with("parent", parent);
    }
}
