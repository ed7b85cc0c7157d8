/** The benchmarks of collections. */
@NullMarked
package org.topicary.bench.collection;

import org.jspecify.annotations.NullMarked;
