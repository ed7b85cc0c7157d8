/** Carries a draft's changes into the triples of its base, in the vocabulary that those are in. */
@NullMarked
package org.topicary.schemeio.rewrite;

import org.jspecify.annotations.NullMarked;
