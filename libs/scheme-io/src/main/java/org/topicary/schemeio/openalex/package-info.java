/** The concept and topic records of OpenAlex. */
@NullMarked
package org.topicary.schemeio.openalex;

import org.jspecify.annotations.NullMarked;
