/** Training models, and looking after them. */
@NullMarked
package org.topicary.cli.model;

import org.jspecify.annotations.NullMarked;
