/** The published conferences in the database, and each replica's copy of them. */
@NullMarked
package org.topicary.ontology.conference.store;

import org.jspecify.annotations.NullMarked;
