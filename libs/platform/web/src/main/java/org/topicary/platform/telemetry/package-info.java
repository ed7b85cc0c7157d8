/** What metrics and traces record of a request. */
@NullMarked
package org.topicary.platform.telemetry;

import org.jspecify.annotations.NullMarked;
