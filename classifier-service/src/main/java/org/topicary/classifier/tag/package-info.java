/** Finding a scheme's topics in a paper. Plain Java. */
@NullMarked
package org.topicary.classifier.tag;

import org.jspecify.annotations.NullMarked;
