/** Changes to a scheme at the level of its topics, whatever vocabulary its triples are in. */
@NullMarked
package org.topicary.editing;

import org.jspecify.annotations.NullMarked;
