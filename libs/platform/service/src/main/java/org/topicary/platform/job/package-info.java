/** Long work that reports progress, can be cancelled, and survives a restart. */
@NullMarked
package org.topicary.platform.job;

import org.jspecify.annotations.NullMarked;
