package org.topicary.contracts.draft;

import java.util.List;

/** The changes that were made or undone, and the draft's revision after that. */
public record EditResult(int revision, List<DraftChange> changes) {}
