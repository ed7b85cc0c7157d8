/** Tells which records are of one person or one organisation. */
@NullMarked
package org.topicary.ontology.conference.match;

import org.jspecify.annotations.NullMarked;
