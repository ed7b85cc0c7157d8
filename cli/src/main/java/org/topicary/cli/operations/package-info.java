/** The commands of an administrator: backups and dead letters. */
@NullMarked
package org.topicary.cli.operations;

import org.jspecify.annotations.NullMarked;
