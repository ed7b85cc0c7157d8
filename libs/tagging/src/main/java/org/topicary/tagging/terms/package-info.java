/** A paper as a sparse TF-IDF vector, in any language. */
@NullMarked
package org.topicary.tagging.terms;

import org.jspecify.annotations.NullMarked;
