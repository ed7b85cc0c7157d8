/** The one way in for a conference's files. */
@NullMarked
package org.topicary.ontology.conference.intake;

import org.jspecify.annotations.NullMarked;
