/** Events that are stored with the change that they announce, and sent to Kafka afterwards. */
@NullMarked
package org.topicary.platform.outbox;

import org.jspecify.annotations.NullMarked;
