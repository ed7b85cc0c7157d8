/** Looking up topics, their neighbours and the paths between them. */
@NullMarked
package org.topicary.ontology.browse;

import org.jspecify.annotations.NullMarked;
