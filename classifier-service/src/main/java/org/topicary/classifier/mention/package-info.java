/** Finding where a paper names a scheme's topics. Plain Java. */
@NullMarked
package org.topicary.classifier.mention;

import org.jspecify.annotations.NullMarked;
