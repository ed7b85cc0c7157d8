/** The local stack: PostgreSQL, Kafka and the five programs as processes on this machine. */
@NullMarked
package org.topicary.cli.stack;

import org.jspecify.annotations.NullMarked;
