/** Limits on the size of requests and on their rate. */
@NullMarked
package org.topicary.platform.limit;

import org.jspecify.annotations.NullMarked;
