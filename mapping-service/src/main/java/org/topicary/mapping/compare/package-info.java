/** The default method: wording, meaning, context, neighbourhood, level and individuals, of a few candidates. Plain Java. */
@NullMarked
package org.topicary.mapping.compare;

import org.jspecify.annotations.NullMarked;
