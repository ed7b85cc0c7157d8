/** A tagged collection in memory: its papers, its volumes, and the indexes that questions about them need. */
@NullMarked
package org.topicary.analytics.corpus;

import org.jspecify.annotations.NullMarked;
