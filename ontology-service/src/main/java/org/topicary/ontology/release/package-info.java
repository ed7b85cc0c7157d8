/** The stored releases of schemes. */
@NullMarked
package org.topicary.ontology.release;

import org.jspecify.annotations.NullMarked;
