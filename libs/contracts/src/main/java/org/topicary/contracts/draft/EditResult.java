package org.topicary.contracts.draft;

import java.util.List;

/**
 * The changes that were made or undone, and the draft's revision after that.
 *
 * @param notes what was assumed
 */
public record EditResult(int revision, List<DraftChange> changes, List<String> notes) {}
