/** Tells which records are of one person or one organisation. */
@NullMarked
package org.topicary.people;

import org.jspecify.annotations.NullMarked;
