/** One service's part in a backup and in a restore. It works on whatever tables the service has. */
@NullMarked
package org.topicary.platform.backup;

import org.jspecify.annotations.NullMarked;
