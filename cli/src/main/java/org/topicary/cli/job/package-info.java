/** The command for jobs. */
@NullMarked
package org.topicary.cli.job;

import org.jspecify.annotations.NullMarked;
