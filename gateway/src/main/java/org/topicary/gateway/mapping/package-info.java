/** The pages on which mappings are run, reviewed and seen as a whole. */
@NullMarked
package org.topicary.gateway.mapping;

import org.jspecify.annotations.NullMarked;
