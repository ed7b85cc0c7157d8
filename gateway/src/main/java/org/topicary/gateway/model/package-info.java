/** Training models, and each model's figures. */
@NullMarked
package org.topicary.gateway.model;

import org.jspecify.annotations.NullMarked;
