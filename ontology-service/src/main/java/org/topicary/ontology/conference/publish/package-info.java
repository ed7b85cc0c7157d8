/** From an upload to a published conference: staging, publishing, its topics, and the review of duplicates. */
@NullMarked
package org.topicary.ontology.conference.publish;

import org.jspecify.annotations.NullMarked;
