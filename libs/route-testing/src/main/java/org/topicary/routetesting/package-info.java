/** What the route tests of the four services share. Only tests depend on it. */
@NullMarked
package org.topicary.routetesting;

import org.jspecify.annotations.NullMarked;
