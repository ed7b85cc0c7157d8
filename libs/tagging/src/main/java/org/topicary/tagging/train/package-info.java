/** From indexed papers to a model, and to its figures on the papers that were held out. */
@NullMarked
package org.topicary.tagging.train;

import org.jspecify.annotations.NullMarked;
