/** How well and how fast schemes are learned. */
@NullMarked
package org.topicary.bench.learning;

import org.jspecify.annotations.NullMarked;
