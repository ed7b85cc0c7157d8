/** Comments and ratings, and what the ratings add up to. */
@NullMarked
package org.topicary.feedback.opinion;

import org.jspecify.annotations.NullMarked;
