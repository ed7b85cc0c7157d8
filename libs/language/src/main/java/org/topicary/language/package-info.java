/** Tokens, lemmas, and the finding of known phrases in a text. */
@NullMarked
package org.topicary.language;

import org.jspecify.annotations.NullMarked;
