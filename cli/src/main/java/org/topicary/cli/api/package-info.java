/** The client of a stack's public REST API. */
@NullMarked
package org.topicary.cli.api;

import org.jspecify.annotations.NullMarked;
