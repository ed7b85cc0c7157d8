/** The routes of classifier-service. */
@NullMarked
package org.topicary.api.classifier;

import org.jspecify.annotations.NullMarked;
