/** The pages of collections: their papers, reports, recommendations and trends. */
@NullMarked
package org.topicary.gateway.collection;

import org.jspecify.annotations.NullMarked;
