/** Conferences with their papers, people and organisations; staging, and the review of duplicates. */
@DefaultNonNull
@NullMarked
package org.topicary.gateway.conference;

import io.smallrye.graphql.api.DefaultNonNull;
import org.jspecify.annotations.NullMarked;
