/** Tagging one paper, with its evidence, or a batch. */
@NullMarked
package org.topicary.gateway.tagging;

import org.jspecify.annotations.NullMarked;
