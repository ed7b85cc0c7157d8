/** MeSH's tree files. */
@NullMarked
package org.topicary.ontology.mesh;

import org.jspecify.annotations.NullMarked;
