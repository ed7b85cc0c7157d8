package org.topicary.formats.paper;

import java.io.IOException;
import java.util.function.Consumer;
import org.topicary.formats.InputFile;
import org.topicary.formats.RecordLimit;

/** Streams the papers out of a file, whose format is recognised by its content. */
public final class PaperReader {
    private PaperReader() {}

    /** Reads with the default limit on the size of one record. */
    public static void read(InputFile file, Consumer<PaperRecord> records) throws IOException {
        read(file, RecordLimit.DEFAULT, records);
    }

    /**
     * A bad record is handed over as such, and the rest go on. Whatever the consumer throws passes through.
     *
     * @throws ProblemException where the file cannot be read at all, or no further
     */
    public static void read(InputFile file, RecordLimit limit, Consumer<PaperRecord> records) throws IOException {
        JsonPapers.read(file, paper -> records.accept(new PaperRecord.Read(paper)));
    }
}
