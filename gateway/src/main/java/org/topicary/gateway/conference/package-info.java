/** Conferences with their papers, people and organisations; staging, and the review of duplicates. */
@NullMarked
package org.topicary.gateway.conference;

import org.jspecify.annotations.NullMarked;
