/** Schemes as files. {@link org.topicary.schemeio.SchemeReader} recognises an upload's format, and a package for each format reads it. */
@NullMarked
package org.topicary.schemeio;

import org.jspecify.annotations.NullMarked;
