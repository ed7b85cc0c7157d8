/** The commands for conferences, their people and organisations, and duplicates among those. */
@NullMarked
package org.topicary.cli.conference;

import org.jspecify.annotations.NullMarked;
