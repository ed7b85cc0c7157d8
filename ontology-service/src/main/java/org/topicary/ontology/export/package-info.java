/** Releases as files: as they were stored, in CSO's model or as plain SKOS. */
@NullMarked
package org.topicary.ontology.export;

import org.jspecify.annotations.NullMarked;
