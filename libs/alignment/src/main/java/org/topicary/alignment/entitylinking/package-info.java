/** Picks the DBpedia entity of a topic from among Spotlight's candidates. */
@NullMarked
package org.topicary.alignment.entitylinking;

import org.jspecify.annotations.NullMarked;
