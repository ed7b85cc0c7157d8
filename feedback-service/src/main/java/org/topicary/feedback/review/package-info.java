/** The review queue, where the proposals of people and machines meet and editors decide. */
@NullMarked
package org.topicary.feedback.review;

import org.jspecify.annotations.NullMarked;
