/** The audit's findings, each with its paths drawn. */
@NullMarked
package org.topicary.gateway.audit;

import org.jspecify.annotations.NullMarked;
