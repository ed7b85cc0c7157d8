/** One way in for every file: whatever its archive, compression or encoding, a reader sees plain files and plain text. */
@NullMarked
package org.topicary.formats;

import org.jspecify.annotations.NullMarked;
