/** Many papers at once. An upload becomes a job, whose papers travel over Kafka to whichever replica is free. */
@NullMarked
package org.topicary.classifier.batch;

import org.jspecify.annotations.NullMarked;
