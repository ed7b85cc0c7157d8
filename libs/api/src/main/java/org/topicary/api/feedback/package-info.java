/** The routes of feedback-service. */
@NullMarked
package org.topicary.api.feedback;

import org.jspecify.annotations.NullMarked;
