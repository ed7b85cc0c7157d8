/** From a candidate's signals to the chance that it is right. */
@NullMarked
package org.topicary.tagging.rank;

import org.jspecify.annotations.NullMarked;
