/** Ontology alignment: candidates, weights, the links to assert and their relations. Begin at {@link org.topicary.alignment.Mapper}. */
@NullMarked
package org.topicary.alignment;

import org.jspecify.annotations.NullMarked;
