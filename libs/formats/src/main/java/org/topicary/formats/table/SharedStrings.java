package org.topicary.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/** The strings that a workbook's cells refer to by number. They are most of its text, so they are kept on disk. */
final class SharedStrings implements Closeable {
    private static final int ENTRY = Long.BYTES + Integer.BYTES;

    private final FileChannel text = scratch();

    /** Where each string starts in the text, and its length. */
    private final FileChannel index = scratch();

    private final OutputStream textOut = new BufferedOutputStream(Channels.newOutputStream(text));
    private final DataOutputStream indexOut =
            new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(index)));
    private long count;
    private long length;

    SharedStrings() throws IOException {}

    void add(String string) {
        try {
            byte[] bytes = string.getBytes(UTF_8);
            textOut.write(bytes);
            indexOut.writeLong(length);
            indexOut.writeInt(bytes.length);
            length += bytes.length;
            count++;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<String> get(long number) {
        if (number < 0 || number >= count) {
            return Optional.empty();
        }
        try {
            textOut.flush();
            indexOut.flush();
            ByteBuffer entry = read(index, number * ENTRY, ENTRY);
            return Optional.of(
                    UTF_8.decode(read(text, entry.getLong(), entry.getInt())).toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (text) {
            index.close();
        }
    }

    private static ByteBuffer read(FileChannel file, long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        IOUtils.readFully(file.position(position), bytes);
        return bytes.flip();
    }

    private static FileChannel scratch() throws IOException {
        return FileChannel.open(
                Files.createTempFile("topicary", ".strings"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }
}
