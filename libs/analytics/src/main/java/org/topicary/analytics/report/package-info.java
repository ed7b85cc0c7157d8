/** The main topics of a volume, after Smart Topic Miner. */
@NullMarked
package org.topicary.analytics.report;

import org.jspecify.annotations.NullMarked;
