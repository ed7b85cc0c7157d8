package org.topicary.cli.stack;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.topicary.cli.local.StackFolder;

/** Copies a program from the release archive, or else from the build, into a stack's folder. */
final class ProgramCopy {
    private ProgramCopy() {}

    /** Each file keeps its time, by which a {@link ClassArchive} knows it. */
    static void into(StackFolder folder, String module) throws IOException {
        Path released = StackFolder.checkout().resolve("programs").resolve(module);
        Path source = Files.exists(released)
                ? released
                : StackFolder.checkout()
                        .resolve(module)
                        .resolve(module.equals("cli") ? "target/app" : "target/quarkus-app");
        FileUtils.deleteDirectory(folder.program(module).toFile());
        try (Stream<Path> files = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.toList()) {
                Path name = source.relativize(file);
                Path copy = folder.program(module).resolve(name);
                if (Files.isDirectory(file)) {
                    Files.createDirectories(copy);
                } else if (!isLibrary(name) || !linked(copy, file)) {
                    Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
    }

    /** These are most of the bytes. Their names have their versions, and Quarkus's build never writes into one that is there. */
    private static boolean isLibrary(Path name) {
        return name.startsWith("lib/main") && !name.toString().contains("org.topicary");
    }

    private static boolean linked(Path link, Path existing) {
        try {
            Files.createLink(link, existing.toRealPath());
            return true;
        } catch (IOException | UnsupportedOperationException onAnotherFileSystem) {
            return false;
        }
    }
}
