/** The audit's findings, each with its paths drawn. */
@NullMarked
package org.topicary.gateway.portal.audit;

import org.jspecify.annotations.NullMarked;
