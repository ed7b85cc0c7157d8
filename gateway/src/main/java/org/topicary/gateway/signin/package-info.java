/** Who the caller is, and signing in to the portal and out of it. */
@NullMarked
package org.topicary.gateway.signin;

import org.jspecify.annotations.NullMarked;
