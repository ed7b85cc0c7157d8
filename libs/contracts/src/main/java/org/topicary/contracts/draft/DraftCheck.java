package org.topicary.contracts.draft;

import java.util.List;

/** The consistency check of one revision of a draft. */
public record DraftCheck(int revision, boolean releasable, List<Inconsistency> inconsistencies) {}
