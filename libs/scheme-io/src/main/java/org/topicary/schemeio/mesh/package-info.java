/** MeSH's tree files. */
@NullMarked
package org.topicary.schemeio.mesh;

import org.jspecify.annotations.NullMarked;
