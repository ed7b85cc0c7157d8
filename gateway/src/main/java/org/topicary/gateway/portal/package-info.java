/** What the features' pages share: the visitor and their session, security headers, addresses and formatting. */
@NullMarked
package org.topicary.gateway.portal;

import org.jspecify.annotations.NullMarked;
