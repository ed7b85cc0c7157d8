/** The whole stack under a mixed load. */
@NullMarked
package org.topicary.bench.load;

import org.jspecify.annotations.NullMarked;
