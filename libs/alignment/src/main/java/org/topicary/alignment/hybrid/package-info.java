/** The default method: wording, meaning, context, neighbourhood, level and individuals, of a few candidates. Plain Java. */
@NullMarked
package org.topicary.alignment.hybrid;

import org.jspecify.annotations.NullMarked;
