/** A service's own PostgreSQL database. */
@NullMarked
package org.topicary.platform.database;

import org.jspecify.annotations.NullMarked;
