/** Learning a scheme from a collection, from its papers to the result and its scores. Plain Java. */
@NullMarked
package org.topicary.taxonomy;

import org.jspecify.annotations.NullMarked;
