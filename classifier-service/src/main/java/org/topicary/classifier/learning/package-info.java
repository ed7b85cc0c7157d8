/** Runs of the learner: their jobs, their stored results, and the ways from those to a draft or the review queue. */
@NullMarked
package org.topicary.classifier.learning;

import org.jspecify.annotations.NullMarked;
