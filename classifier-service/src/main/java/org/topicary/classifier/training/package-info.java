/** The job that trains a model. */
@NullMarked
package org.topicary.classifier.training;

import org.jspecify.annotations.NullMarked;
