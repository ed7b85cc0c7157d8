/** The published multi-faceted method, and the four baselines of its paper. */
@NullMarked
package org.topicary.alignment.multifaceted;

import org.jspecify.annotations.NullMarked;
