/** Draws a few paths of a hierarchy as SVG, on the server, so that they need no script. */
@NullMarked
package org.topicary.gateway.portal.diagram;

import org.jspecify.annotations.NullMarked;
