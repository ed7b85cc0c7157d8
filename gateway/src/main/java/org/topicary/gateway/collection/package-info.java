/** Collections: their papers, reports, recommendations and trends, and the schemes that are learned from them. */
@NullMarked
package org.topicary.gateway.collection;

import org.jspecify.annotations.NullMarked;
