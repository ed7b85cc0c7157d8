/** What people's corrections mean for a paper's topics, and for the scheme's labels. */
@NullMarked
package org.topicary.tagging.correction;

import org.jspecify.annotations.NullMarked;
