package org.topicary.ontology.draft;

import org.topicary.contracts.change.Change;

/**
 * An editor's acceptance of a proposal.
 *
 * @param id of the event that brought it
 */
record Approval(long proposal, String id, Change change) {}
