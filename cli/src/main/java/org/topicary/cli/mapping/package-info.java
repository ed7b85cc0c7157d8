/** The commands that map schemes, review the links, and link topics to outside knowledge bases. */
@NullMarked
package org.topicary.cli.mapping;

import org.jspecify.annotations.NullMarked;
