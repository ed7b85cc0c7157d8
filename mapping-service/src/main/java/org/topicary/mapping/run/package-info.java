/** The job that maps one scheme to another, and the files that it is given. */
@NullMarked
package org.topicary.mapping.run;

import org.jspecify.annotations.NullMarked;
