/** Training models, and each model's figures. */
@NullMarked
package org.topicary.gateway.portal.model;

import org.jspecify.annotations.NullMarked;
