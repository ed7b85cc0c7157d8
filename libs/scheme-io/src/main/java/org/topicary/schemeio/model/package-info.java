/** What triples say about topics. */
@NullMarked
package org.topicary.schemeio.model;

import org.jspecify.annotations.NullMarked;
