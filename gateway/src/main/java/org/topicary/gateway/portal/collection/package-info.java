/** The pages of collections: their papers, reports, recommendations and trends. */
@NullMarked
package org.topicary.gateway.portal.collection;

import org.jspecify.annotations.NullMarked;
