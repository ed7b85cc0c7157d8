/** Fits weights to known links, and scores rankings against them. */
@NullMarked
package org.topicary.alignment.fitting;

import org.jspecify.annotations.NullMarked;
