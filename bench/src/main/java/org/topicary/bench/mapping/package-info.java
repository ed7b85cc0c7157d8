/** The accuracy, speed and growth of mapping. */
@NullMarked
package org.topicary.bench.mapping;

import org.jspecify.annotations.NullMarked;
