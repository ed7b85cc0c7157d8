/** Who is behind a token, and which roles they have. */
@NullMarked
package org.topicary.platform.identity;

import org.jspecify.annotations.NullMarked;
