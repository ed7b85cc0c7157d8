/** What a model remembers of its training papers: which are near a new one, and how their subjects were used. */
@NullMarked
package org.topicary.tagging.memory;

import org.jspecify.annotations.NullMarked;
