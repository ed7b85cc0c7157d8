/** Collections of papers: who may see them, and storing and tagging their papers. */
@NullMarked
package org.topicary.classifier.collection;

import org.jspecify.annotations.NullMarked;
