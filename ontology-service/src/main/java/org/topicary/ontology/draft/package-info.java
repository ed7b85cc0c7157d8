/** Each scheme's draft, the changes that have gone through it, and the releases that are made of them. */
@NullMarked
package org.topicary.ontology.draft;

import org.jspecify.annotations.NullMarked;
