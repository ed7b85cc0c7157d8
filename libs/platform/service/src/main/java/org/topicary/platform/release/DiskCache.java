package org.topicary.platform.release;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Files that are slow to derive and safe to lose. Each ends in a checksum, so a damaged one counts as missing. */
@Singleton
public final class DiskCache {
    private static final Logger LOG = Logger.getLogger(DiskCache.class);

    private final Path folder;

    DiskCache(@ConfigProperty(name = "topicary.cache") Path folder) {
        this.folder = folder;
    }

    /** For files that are mapped and not read, whose owners check them themselves. */
    public Path folder() {
        return folder;
    }

    public byte[] get(String name, Supplier<byte[]> derive) {
        return find(name).orElseGet(() -> {
            byte[] content = derive.get();
            put(name, content);
            return content;
        });
    }

    public Optional<byte[]> find(String name) {
        try {
            byte[] file = Files.readAllBytes(folder.resolve(name));
            byte[] content = Arrays.copyOf(file, Math.max(0, file.length - Integer.BYTES));
            boolean whole = Arrays.equals(checksum(content), Arrays.copyOfRange(file, content.length, file.length));
            return whole ? Optional.of(content) : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    public void put(String name, byte[] content) {
        try {
            Path fresh = Files.createTempFile(Files.createDirectories(folder), name, null);
            try {
                Files.write(fresh, content);
                Files.write(fresh, checksum(content), StandardOpenOption.APPEND);
                Files.move(fresh, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(fresh);
            }
        } catch (IOException e) {
            LOG.warnf("%s could not be cached, and will be derived again: %s", name, e);
        }
    }

    private static byte[] checksum(byte[] content) {
        var crc = new CRC32C();
        crc.update(content);
        return ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).array();
    }
}
