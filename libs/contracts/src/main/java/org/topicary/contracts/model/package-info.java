/** Trained models, their versions, and what their training found. */
@NullMarked
package org.topicary.contracts.model;

import org.jspecify.annotations.NullMarked;
