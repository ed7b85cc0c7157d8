/** The commands that edit and release schemes. */
@NullMarked
package org.topicary.cli.draft;

import org.jspecify.annotations.NullMarked;
