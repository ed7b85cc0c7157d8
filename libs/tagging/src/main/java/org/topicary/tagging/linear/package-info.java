/** A tree of sparse linear classifiers, for schemes with any number of topics. */
@NullMarked
package org.topicary.tagging.linear;

import org.jspecify.annotations.NullMarked;
