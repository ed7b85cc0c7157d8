/** The one way in for a conference's files. */
@NullMarked
package org.topicary.conference;

import org.jspecify.annotations.NullMarked;
