/** Classifying one paper while the caller waits. The paper is neither stored nor logged. */
@NullMarked
package org.topicary.classifier.classify;

import org.jspecify.annotations.NullMarked;
