/** What all methods share: the two schemes, candidate links with a similarity for each facet, and the weights that make one score of those. */
@NullMarked
package org.topicary.alignment.candidate;

import org.jspecify.annotations.NullMarked;
