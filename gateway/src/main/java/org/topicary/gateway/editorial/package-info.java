/** The review queue, the draft, and releasing it. */
@NullMarked
package org.topicary.gateway.editorial;

import org.jspecify.annotations.NullMarked;
