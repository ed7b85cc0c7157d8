/** What Topicary adds to SmallRye GraphQL: limits on depth and cost, error codes, and a cache of parsed queries. */
@NullMarked
package org.topicary.gateway.graphql.engine;

import org.jspecify.annotations.NullMarked;
