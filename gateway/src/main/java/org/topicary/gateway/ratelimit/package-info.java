/** How much one caller may ask for. */
@NullMarked
package org.topicary.gateway.ratelimit;

import org.jspecify.annotations.NullMarked;
