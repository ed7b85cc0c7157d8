/** The concept and topic records of OpenAlex. */
@NullMarked
package org.topicary.ontology.openalex;

import org.jspecify.annotations.NullMarked;
