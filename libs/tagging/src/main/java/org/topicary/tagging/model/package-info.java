/** Models: which backends to use, what those have learned, the ranker and the threshold. They are data. */
@NullMarked
package org.topicary.tagging.model;

import org.jspecify.annotations.NullMarked;
