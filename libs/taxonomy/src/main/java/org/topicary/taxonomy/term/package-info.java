/** The terms of a collection, and how its papers use them. */
@NullMarked
package org.topicary.taxonomy.term;

import org.jspecify.annotations.NullMarked;
