/** How often schemes are downloaded and their topics asked for. */
@NullMarked
package org.topicary.ontology.usage;

import org.jspecify.annotations.NullMarked;
