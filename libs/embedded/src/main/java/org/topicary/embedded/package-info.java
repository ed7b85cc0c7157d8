/** A real PostgreSQL and a real Kafka broker, run from Maven artifacts as processes on loopback. */
@NullMarked
package org.topicary.embedded;

import org.jspecify.annotations.NullMarked;
