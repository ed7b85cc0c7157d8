/** Sentence embeddings, from a model that runs inside the process. */
@NullMarked
package org.topicary.language.embedding;

import org.jspecify.annotations.NullMarked;
