package org.topicary.formats.table;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.Problem;

/** The rows of a text or of a sheet, before anything is known about a header. */
interface RowSource {
    /** No spreadsheet has more. */
    int MAX_COLUMNS = 16_384;

    void forEach(Visitor visitor) throws IOException;

    interface Visitor {
        /**
         * Takes the next row.
         *
         * @param ended false for a last row that no line break closes
         * @param fault why the row cannot be trusted, if it cannot
         */
        void visit(Row row, boolean ended, @Nullable Problem fault);
    }
}
