package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A file system in memory, which a test can fill without harm to the machine. Mounting one takes root on Linux. */
record Disk(Path folder) implements AutoCloseable {
    private static final String ROOMY = "size=8g";

    static Optional<Disk> mountAt(Path folder) {
        return System.getProperty("os.name").equals("Linux")
                        && succeeds("mount", "-t", "tmpfs", "-o", ROOMY, "tmpfs", folder.toString())
                ? Optional.of(new Disk(folder))
                : Optional.empty();
    }

    /** Shrinks it to a little more than it holds, and writes the rest. */
    void fill() throws IOException {
        FileStore store = Files.getFileStore(folder);
        resize("size=" + (store.getTotalSpace() - store.getUnallocatedSpace() + (40 << 20)));
        assertThatIOException().isThrownBy(() -> Files.write(folder.resolve("ballast"), new byte[100 << 20]));
    }

    void makeRoom() throws IOException {
        resize(ROOMY);
        Files.deleteIfExists(folder.resolve("ballast"));
    }

    @Override
    public void close() {
        assertThat(succeeds("umount", "--lazy", folder.toString())).isTrue();
    }

    private void resize(String size) {
        assertThat(succeeds("mount", "-o", "remount," + size, folder.toString()))
                .isTrue();
    }

    private static boolean succeeds(String... command) {
        try {
            return new ProcessBuilder(command)
                            .redirectError(ProcessBuilder.Redirect.INHERIT)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
