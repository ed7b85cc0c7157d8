/** The audit's checks. They take near-linear time and no recursion, whatever the depth, width or cycles of a scheme. */
@NullMarked
package org.topicary.audit;

import org.jspecify.annotations.NullMarked;
