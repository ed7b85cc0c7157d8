package org.topicary.conference;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.dump.RdfDump;
import org.topicary.conference.easychair.EasyChairExport;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.conference.ConferenceOptions;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.formats.Unpacker;

/** Reads an upload whole, or refuses it with the file and the line of the first fault. */
public final class ConferenceReader {
    /** A conference is read into memory. */
    private static final long MAX_BYTES = 256L * 1024 * 1024;

    private static final int MAX_RECORDS = 1_000_000;
    private static final int MAX_AUTHORS = 5000;
    private final Remarks remarks;
    private final LongConsumer progress;
    private final List<String> read = new ArrayList<>();
    private int records;

    /** The progress is told the number of rows or triples so far. */
    public ConferenceReader(Remarks remarks, LongConsumer progress) {
        this.remarks = remarks;
        this.progress = progress;
    }

    /** The programme before is what the conference has been published or staged with, if it has. */
    public Programme read(
            String name, ConferenceOptions options, String fileName, InputStream upload, @Nullable Programme before) {
        var export = new EasyChairExport(this::count);
        var dump = new RdfDump(this::count);
        new Unpacker(MAX_BYTES, note -> remarks.info("%s", note)).forEachFile(fileName, upload, file -> {
            List<String> asDump = dump.read(file);
            List<String> found = asDump.isEmpty() ? export.read(file) : asDump;
            read.addAll(found);
            if (found.isEmpty()) {
                remarks.warn("%s: It is no table that a conference is made from, and was passed over.", file.name());
            }
        });
        if (export.isEmpty() == dump.isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because(
                    export.isEmpty()
                            ? fileName
                                    + ": No conference was found. Topicary reads EasyChair's tables as CSV or XLSX, where submissions need the columns #, title and decision, and RDF dumps in the conference ontology or of the Semantic Web Dog Food."
                            : "The upload has both tables and RDF. Give either the export or the dump.");
        }
        Programme programme = dump.isEmpty()
                ? export.programme(requireNonNullElse(options.accept(), List.of()), remarks)
                : dump.programme(remarks);
        if (programme.papers().stream().anyMatch(paper -> paper.authors().size() > MAX_AUTHORS)) {
            throw ProblemCode.LIMIT_EXCEEDED.because("A paper may have " + MAX_AUTHORS + " authors at most.");
        }
        if (!dump.isEmpty() && !requireNonNullElse(options.accept(), List.of()).isEmpty()) {
            remarks.warn("A dump has no decisions, so those that were named as acceptance were not used.");
        }
        return programme.under(new HeadingResolver(programme.heading(), before, remarks).of(name, options));
    }

    /** What each file was read as. */
    public List<String> read() {
        return read.stream().map(TextSanitiser::line).toList();
    }

    private void count() {
        if (++records > MAX_RECORDS) {
            throw ProblemCode.LIMIT_EXCEEDED.because(
                    String.format(Locale.ROOT, "A conference may have %,d rows or triples at most.", MAX_RECORDS));
        }
        progress.accept(records);
    }
}
