/** Finding a scheme's topics in a paper. */
@NullMarked
package org.topicary.tagging;

import org.jspecify.annotations.NullMarked;
