/** The published methods that induce a hierarchy from co-occurrence in papers alone. */
@NullMarked
package org.topicary.taxonomy.cooccurrence;

import org.jspecify.annotations.NullMarked;
