/** Finds ORCID iDs and DOIs, where an operator has said where to ask. */
@NullMarked
package org.topicary.ontology.conference.lookup;

import org.jspecify.annotations.NullMarked;
