/** The path finder. */
@NullMarked
package org.topicary.gateway.paths;

import org.jspecify.annotations.NullMarked;
