/** The routes of mapping-service. */
@NullMarked
package org.topicary.api.mapping;

import org.jspecify.annotations.NullMarked;
