/** The default method, a hybrid of lexical, embedding, structural and instance-based similarity. */
@NullMarked
package org.topicary.alignment.hybrid;

import org.jspecify.annotations.NullMarked;
