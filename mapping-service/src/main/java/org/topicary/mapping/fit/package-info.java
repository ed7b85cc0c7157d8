/** Fits weights to known links, and scores rankings against them. Plain Java. */
@NullMarked
package org.topicary.mapping.fit;

import org.jspecify.annotations.NullMarked;
