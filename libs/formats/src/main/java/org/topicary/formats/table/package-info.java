/** Tables as people save them: CSV with any separator, TSV and XLSX, streamed as rows under a header. */
@NullMarked
package org.topicary.formats.table;

import org.jspecify.annotations.NullMarked;
