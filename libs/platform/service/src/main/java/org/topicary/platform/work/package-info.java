/** Threads for what must stay off the event loop. */
@NullMarked
package org.topicary.platform.work;

import org.jspecify.annotations.NullMarked;
