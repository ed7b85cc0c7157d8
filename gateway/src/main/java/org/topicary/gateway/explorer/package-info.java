/** Pages for trying the APIs: the SPARQL editor, the GraphQL explorer and the OpenAPI descriptions. */
@NullMarked
package org.topicary.gateway.explorer;

import org.jspecify.annotations.NullMarked;
