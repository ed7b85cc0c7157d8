/** Who the caller is, and where they can sign in. */
@NullMarked
package org.topicary.gateway.identity;

import org.jspecify.annotations.NullMarked;
