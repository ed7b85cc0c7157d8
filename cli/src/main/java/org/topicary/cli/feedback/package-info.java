/** The commands by which people give feedback, and editors review it. */
@NullMarked
package org.topicary.cli.feedback;

import org.jspecify.annotations.NullMarked;
