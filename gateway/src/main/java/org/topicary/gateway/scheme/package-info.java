/** The pages about a scheme as a whole: its top topics, its index, its releases and their files. */
@NullMarked
package org.topicary.gateway.scheme;

import org.jspecify.annotations.NullMarked;
