/** Volumes that are like a given one, after Smart Book Recommender. */
@NullMarked
package org.topicary.analytics.recommendation;

import org.jspecify.annotations.NullMarked;
