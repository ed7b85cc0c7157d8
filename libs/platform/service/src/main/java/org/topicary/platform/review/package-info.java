/** The way of machines' proposals into the review queue. */
@NullMarked
package org.topicary.platform.review;

import org.jspecify.annotations.NullMarked;
