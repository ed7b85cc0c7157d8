/** The portal's first page, and its search. */
@NullMarked
package org.topicary.gateway.home;

import org.jspecify.annotations.NullMarked;
