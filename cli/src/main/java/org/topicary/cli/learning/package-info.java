/** Commands that learn a scheme from a collection, and that use what was learned. */
@NullMarked
package org.topicary.cli.learning;

import org.jspecify.annotations.NullMarked;
