/** The default method, which weighs what labels, WordNet, embeddings, usage and the text say of a pair of terms. */
@NullMarked
package org.topicary.classifier.learn.combined;

import org.jspecify.annotations.NullMarked;
