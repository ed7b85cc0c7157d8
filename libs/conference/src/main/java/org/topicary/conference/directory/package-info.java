/** All that is published of conferences at one moment, and the answers that it gives. */
@NullMarked
package org.topicary.conference.directory;

import org.jspecify.annotations.NullMarked;
