/** The real schemes and papers that benchmarks run on. */
@NullMarked
package org.topicary.bench.data;

import org.jspecify.annotations.NullMarked;
