/** Loading a scheme's file as its next release. */
@NullMarked
package org.topicary.ontology.load;

import org.jspecify.annotations.NullMarked;
