/** Tagging in the browser: one paper with its evidence, or a batch with its progress. */
@NullMarked
package org.topicary.gateway.tagging;

import org.jspecify.annotations.NullMarked;
