/** What all methods share: two sides, scored candidates, weights, and which links to assert. Plain Java. */
@NullMarked
package org.topicary.alignment.candidate;

import org.jspecify.annotations.NullMarked;
