/** The downloads of releases, and the addresses and ETags that answers about them carry. */
@NullMarked
package org.topicary.ontology.export;

import org.jspecify.annotations.NullMarked;
