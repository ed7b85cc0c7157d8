/** What the tests of several modules share. */
@NullMarked
package org.topicary.testing;

import org.jspecify.annotations.NullMarked;
