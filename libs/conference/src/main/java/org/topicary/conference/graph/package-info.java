/** A conference as triples in the conference ontology of Nuzzolese, Gentile, Presutti and Gangemi. */
@NullMarked
package org.topicary.conference.graph;

import org.jspecify.annotations.NullMarked;
