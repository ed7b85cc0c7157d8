/** The path finder. */
@NullMarked
package org.topicary.gateway.portal.paths;

import org.jspecify.annotations.NullMarked;
