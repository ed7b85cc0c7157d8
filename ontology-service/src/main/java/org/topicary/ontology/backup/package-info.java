/** Backing up and restoring all services as one. Each does its own part, and this service leads. */
@NullMarked
package org.topicary.ontology.backup;

import org.jspecify.annotations.NullMarked;
