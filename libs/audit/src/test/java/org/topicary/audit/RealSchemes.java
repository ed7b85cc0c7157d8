package org.topicary.audit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.topicary.scheme.Snapshot;
import org.topicary.schemeio.SchemeReader;
import org.topicary.testing.TestData;

final class RealSchemes {
    private RealSchemes() {}

    static Snapshot read(String name) throws IOException {
        try (InputStream file = Files.newInputStream(TestData.file("schemes/" + name))) {
            return new SchemeReader("http://example.org/", Long.MAX_VALUE, 1_000_000, count -> {})
                    .read(name, file)
                    .snapshot();
        }
    }
}
