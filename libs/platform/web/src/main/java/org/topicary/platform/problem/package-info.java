/** Every failure as a problem response (RFC 9457). */
@NullMarked
package org.topicary.platform.problem;

import org.jspecify.annotations.NullMarked;
