/** Conferences, from an export or an RDF dump to a programme, its triples and its place among the published ones. */
@NullMarked
package org.topicary.conference;

import org.jspecify.annotations.NullMarked;
