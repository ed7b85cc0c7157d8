/** Proposes links from topics to DBpedia, and to the knowledge bases that DBpedia links to. */
@NullMarked
package org.topicary.mapping.outside;

import org.jspecify.annotations.NullMarked;
