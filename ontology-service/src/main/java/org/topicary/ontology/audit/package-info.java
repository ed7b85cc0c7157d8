/** The audit of a release's quality, as the API serves it. */
@NullMarked
package org.topicary.ontology.audit;

import org.jspecify.annotations.NullMarked;
