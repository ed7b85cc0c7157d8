/** What triples say about topics. */
@NullMarked
package org.topicary.ontology.model;

import org.jspecify.annotations.NullMarked;
