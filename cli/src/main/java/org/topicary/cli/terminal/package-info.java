/** How commands speak to their user. */
@NullMarked
package org.topicary.cli.terminal;

import org.jspecify.annotations.NullMarked;
