/** People's corrections of the topics that a stored paper was given. */
@NullMarked
package org.topicary.contracts.correction;

import org.jspecify.annotations.NullMarked;
