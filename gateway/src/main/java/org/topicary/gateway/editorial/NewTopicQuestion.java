package org.topicary.gateway.editorial;

import java.util.List;
import org.topicary.contracts.change.Change;

/**
 * Asks whether a name that no topic has is meant as a new topic.
 *
 * @param change what was typed, from which the form is filled in again
 * @param atTheTop whether the new topic would have no parent
 * @param similar the labels of topics that may have been meant
 */
public record NewTopicQuestion(Change change, String reason, String label, boolean atTheTop, List<String> similar) {}
