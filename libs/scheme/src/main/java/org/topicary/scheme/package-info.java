/** The immutable snapshot of a scheme's release, and the algorithms over its graph. */
@NullMarked
package org.topicary.scheme;

import org.jspecify.annotations.NullMarked;
