/** A branch as a spreadsheet for experts, and their answers as proposals. */
@NullMarked
package org.topicary.feedback.sheet;

import org.jspecify.annotations.NullMarked;
