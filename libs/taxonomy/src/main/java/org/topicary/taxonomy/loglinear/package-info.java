/** The default method, which weighs what labels, WordNet, embeddings, usage and the text say of a pair of terms. */
@NullMarked
package org.topicary.taxonomy.loglinear;

import org.jspecify.annotations.NullMarked;
