/** The data model and the CSV of the Computer Science Ontology. No other package knows of them. */
@NullMarked
package org.topicary.schemeio.cso;

import org.jspecify.annotations.NullMarked;
