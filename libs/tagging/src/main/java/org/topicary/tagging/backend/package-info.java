/** The backends, each of which finds candidate topics for a paper in its own way and says what speaks for them. */
@NullMarked
package org.topicary.tagging.backend;

import org.jspecify.annotations.NullMarked;
