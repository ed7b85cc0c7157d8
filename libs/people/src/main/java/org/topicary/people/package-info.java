/** Record linkage of people and organisations: name comparison, blocking and a match score. */
@NullMarked
package org.topicary.people;

import org.jspecify.annotations.NullMarked;
