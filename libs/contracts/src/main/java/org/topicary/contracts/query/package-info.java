/** The parameters of a request: their ranges, and the page that it asks for. */
@NullMarked
package org.topicary.contracts.query;

import org.jspecify.annotations.NullMarked;
