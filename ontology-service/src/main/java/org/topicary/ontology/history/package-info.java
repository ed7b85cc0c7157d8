/** The releases that a scheme has had, and what changed between them. */
@NullMarked
package org.topicary.ontology.history;

import org.jspecify.annotations.NullMarked;
