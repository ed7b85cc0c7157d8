/** Calls to other people's web services, which are made only where a setting names one. */
@NullMarked
package org.topicary.platform.outside;

import org.jspecify.annotations.NullMarked;
