/** A person's own contributions: listing, editing, retracting, exporting and erasing them. */
@NullMarked
package org.topicary.feedback.mine;

import org.jspecify.annotations.NullMarked;
