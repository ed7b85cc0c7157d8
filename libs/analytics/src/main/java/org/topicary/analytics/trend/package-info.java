/** Topics, authors and venues over the years, after Rexplore and EDAM. */
@NullMarked
package org.topicary.analytics.trend;

import org.jspecify.annotations.NullMarked;
