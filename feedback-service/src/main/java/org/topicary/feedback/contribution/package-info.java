/** What people have said, in the one table that holds personal data. */
@NullMarked
package org.topicary.feedback.contribution;

import org.jspecify.annotations.NullMarked;
