/** Papers, from the files that hold them. */
@NullMarked
package org.topicary.formats.paper;

import org.jspecify.annotations.NullMarked;
