/** The routes of ontology-service. */
@NullMarked
package org.topicary.api.ontology;

import org.jspecify.annotations.NullMarked;
