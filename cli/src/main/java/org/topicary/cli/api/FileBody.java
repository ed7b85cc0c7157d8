package org.topicary.cli.api;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file as the body of a request, which can be sent again and may have gigabytes. */
public final class FileBody extends FilterInputStream {
    final Path file;

    public FileBody(Path file) throws IOException {
        super(Files.newInputStream(file));
        this.file = file;
    }
}
