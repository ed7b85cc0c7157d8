/** The audit's findings, and their fixes. */
@NullMarked
package org.topicary.gateway.audit;

import org.jspecify.annotations.NullMarked;
