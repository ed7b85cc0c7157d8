/** Passing REST and SPARQL requests on to the service that owns them. */
@NullMarked
package org.topicary.gateway.proxy;

import org.jspecify.annotations.NullMarked;
