/** Feedback where it arises, on a scheme, a topic or a relation, and the page of what one has contributed. */
@NullMarked
package org.topicary.gateway.feedback;

import org.jspecify.annotations.NullMarked;
