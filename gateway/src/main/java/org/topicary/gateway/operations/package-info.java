/** Jobs, dead letters, and the status of all services. */
@NullMarked
package org.topicary.gateway.operations;

import org.jspecify.annotations.NullMarked;
