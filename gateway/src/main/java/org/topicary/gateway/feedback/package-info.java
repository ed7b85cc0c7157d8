/** Comments, ratings and suggestions, and a person's own contributions. */
@NullMarked
package org.topicary.gateway.feedback;

import org.jspecify.annotations.NullMarked;
