package org.topicary.gateway.collection;

import org.topicary.contracts.learning.LearningRun;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.TemplateFormats;

/** The run that a page shows, with its collection. */
public record Learned(Shelf shelf, LearningRun run) {
    public Href home() {
        return shelf.home().below("learning-runs").below(run.id());
    }

    public String deletionQuestion() {
        return "Delete this run with its " + TemplateFormats.count(run.termCount(), "term")
                + " and their relations? This cannot be undone.";
    }

    public Href under(String parent) {
        return home().with("parent", parent);
    }
}
