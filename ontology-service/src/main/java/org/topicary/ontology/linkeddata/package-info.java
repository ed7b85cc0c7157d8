/** Topics and schemes at addresses of their own, for browsers and for RDF clients. */
@NullMarked
package org.topicary.ontology.linkeddata;

import org.jspecify.annotations.NullMarked;
