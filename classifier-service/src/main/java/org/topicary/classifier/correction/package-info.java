/** Corrections of stored papers' topics: their routes, their events, the desk, and what they say of a scheme's labels. */
@NullMarked
package org.topicary.classifier.correction;

import org.jspecify.annotations.NullMarked;
