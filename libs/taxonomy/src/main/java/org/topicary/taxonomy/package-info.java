/** Taxonomy learning: from the papers of a collection to a hierarchy of terms and its scores. Begin at {@link org.topicary.taxonomy.Learner}. */
@NullMarked
package org.topicary.taxonomy;

import org.jspecify.annotations.NullMarked;
