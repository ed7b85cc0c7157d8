/** What every page of the portal has: its visitor, its protections, its addresses and its words. */
@NullMarked
package org.topicary.gateway.portal;

import org.jspecify.annotations.NullMarked;
