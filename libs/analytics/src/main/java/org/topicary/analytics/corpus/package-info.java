/** What the topics of a collection's papers show: reports, recommendations and trends. */
@NullMarked
package org.topicary.analytics.corpus;

import org.jspecify.annotations.NullMarked;
