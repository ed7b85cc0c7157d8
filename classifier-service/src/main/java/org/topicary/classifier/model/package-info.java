/** Trained models as stored things: their versions, who may use them, and which is a scheme's default. */
@NullMarked
package org.topicary.classifier.model;

import org.jspecify.annotations.NullMarked;
