package org.topicary.contracts.draft;

import java.util.List;

/**
 * A scheme's draft.
 *
 * @param base the version of the release that it builds on
 * @param revision grows whenever the draft or its base changes
 * @param changes those that the next release will have, the oldest first
 * @param conflicts those that a new base has put out of the draft since the last release of a draft
 */
public record DraftStatus(
        String scheme, String base, int revision, List<DraftChange> changes, List<DraftChange> conflicts) {}
