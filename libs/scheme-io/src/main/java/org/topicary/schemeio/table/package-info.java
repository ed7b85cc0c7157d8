/** Schemes as tables: with parent columns, with level columns, or with codes that imply the hierarchy. */
@NullMarked
package org.topicary.schemeio.table;

import org.jspecify.annotations.NullMarked;
