/** Finding where a paper names a scheme's topics. */
@NullMarked
package org.topicary.tagging.mention;

import org.jspecify.annotations.NullMarked;
