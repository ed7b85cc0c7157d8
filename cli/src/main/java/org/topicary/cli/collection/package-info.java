/** The commands for collections, their reports and their trends. */
@NullMarked
package org.topicary.cli.collection;

import org.jspecify.annotations.NullMarked;
