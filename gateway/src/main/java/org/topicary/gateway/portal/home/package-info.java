/** The portal's first page, and its search. */
@NullMarked
package org.topicary.gateway.portal.home;

import org.jspecify.annotations.NullMarked;
