/** Follows the accepted links of mappings, for the services that answer from them. */
@NullMarked
package org.topicary.platform.mapping;

import org.jspecify.annotations.NullMarked;
