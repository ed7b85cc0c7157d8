/** The evaluation of duplicate detection. */
@NullMarked
package org.topicary.bench.conference;

import org.jspecify.annotations.NullMarked;
