package org.topicary.formats;

import java.io.IOException;
import java.io.Reader;

/** Stops a library's parser, which would buffer whatever it is given, once one record has passed the limit. */
public final class LimitedReader extends Reader {
    /** Parsers read ahead, and what they read beyond a record must not count against it. */
    private static final int READ_AHEAD = 4096;

    private final InputFile file;
    private final Reader in;
    private final RecordLimit limit;
    private long count;

    public LimitedReader(InputFile file, Reader in, RecordLimit limit) {
        this.file = file;
        this.in = in;
        this.limit = limit;
    }

    public void startRecord() {
        count = 0;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (count > limit.size()) {
            throw limit.exceeded(file);
        }
        int read = in.read(into, offset, Math.min(length, READ_AHEAD));
        count += Math.max(read, 0);
        return read;
    }

    /** The text belongs to whoever opened it. */
    @Override
    public void close() {}
}
