/** Calls to other services, and the watchdog that tells a hung service from a slow one. */
@NullMarked
package org.topicary.platform.remote;

import org.jspecify.annotations.NullMarked;
