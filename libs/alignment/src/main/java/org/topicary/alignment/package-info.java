/** One run of a method from start to end: candidates, weights, the links to assert and their relations. Plain Java. */
@NullMarked
package org.topicary.alignment;

import org.jspecify.annotations.NullMarked;
