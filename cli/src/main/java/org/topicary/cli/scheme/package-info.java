/** The commands that load and browse schemes. */
@NullMarked
package org.topicary.cli.scheme;

import org.jspecify.annotations.NullMarked;
