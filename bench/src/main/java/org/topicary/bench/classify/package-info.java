/** How well and how fast papers are tagged. */
@NullMarked
package org.topicary.bench.classify;

import org.jspecify.annotations.NullMarked;
