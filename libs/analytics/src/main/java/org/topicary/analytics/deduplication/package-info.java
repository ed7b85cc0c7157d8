/** Tells which of an upload's records are papers that a collection has, and which of its files are volumes that it has. */
@NullMarked
package org.topicary.analytics.deduplication;

import org.jspecify.annotations.NullMarked;
