/** A scheme as a whole: its top topics, its releases and their files. */
@NullMarked
package org.topicary.gateway.scheme;

import org.jspecify.annotations.NullMarked;
