/** Benchmarks and evaluations. Each compares Topicary with a peer or a baseline in the same run. */
@NullMarked
package org.topicary.bench;

import org.jspecify.annotations.NullMarked;
