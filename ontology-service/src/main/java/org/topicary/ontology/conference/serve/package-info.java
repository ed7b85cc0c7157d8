/** Published conferences over REST, and as linked data. */
@NullMarked
package org.topicary.ontology.conference.serve;

import org.jspecify.annotations.NullMarked;
