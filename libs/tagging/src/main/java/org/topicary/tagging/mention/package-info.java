/** Finding where a paper names a scheme's topics. Plain Java. */
@NullMarked
package org.topicary.tagging.mention;

import org.jspecify.annotations.NullMarked;
