/** The routes that every service has. */
@NullMarked
package org.topicary.api.common;

import org.jspecify.annotations.NullMarked;
