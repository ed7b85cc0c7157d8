/** The command line: a client of the public API, and the launcher of the local stack. */
@NullMarked
package org.topicary.cli;

import org.jspecify.annotations.NullMarked;
