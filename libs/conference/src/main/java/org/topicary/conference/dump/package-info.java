/** Reads RDF dumps, in the conference ontology or in the legacy vocabularies of the Semantic Web Dog Food. */
@NullMarked
package org.topicary.conference.dump;

import org.jspecify.annotations.NullMarked;
