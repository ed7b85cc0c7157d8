/** Mappings between schemes: running, reviewing and viewing them. */
@NullMarked
package org.topicary.gateway.mapping;

import org.jspecify.annotations.NullMarked;
