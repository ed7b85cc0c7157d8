/** Finding topics by a part of a label, with or without typing errors. */
@NullMarked
package org.topicary.ontology.search;

import org.jspecify.annotations.NullMarked;
