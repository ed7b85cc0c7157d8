/** The client's side of OpenID Connect. Every call to a provider blocks. */
@NullMarked
package org.topicary.oidc;

import org.jspecify.annotations.NullMarked;
