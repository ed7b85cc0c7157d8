/** Finding a scheme's topics in a paper. Plain Java. */
@NullMarked
package org.topicary.tagging;

import org.jspecify.annotations.NullMarked;
