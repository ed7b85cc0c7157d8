/** The routes that the gateway answers itself. */
@NullMarked
package org.topicary.api.gateway;

import org.jspecify.annotations.NullMarked;
