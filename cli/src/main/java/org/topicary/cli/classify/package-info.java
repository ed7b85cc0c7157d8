/** The commands that tag papers. */
@NullMarked
package org.topicary.cli.classify;

import org.jspecify.annotations.NullMarked;
