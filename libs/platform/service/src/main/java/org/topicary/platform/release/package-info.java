/** Following releases: hearing of one, warming what is derived from it, and swapping it in. */
@NullMarked
package org.topicary.platform.release;

import org.jspecify.annotations.NullMarked;
