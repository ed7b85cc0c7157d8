/** The services behind the gateway, and a small client for each. */
@NullMarked
package org.topicary.gateway.services;

import org.jspecify.annotations.NullMarked;
