package org.topicary.cli.stack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.topicary.cli.local.StackFolder;
import org.topicary.embedded.Jvm;

/**
 * The classes that one part of the stack loads, in the form that a JVM maps instead of parsing them (class-data sharing). A
 * part without an archive lists its classes as it runs, and the archive is made from that list.
 *
 * <p>Archives lie beside the build, and serve every stack of that build and that Java. An archive names its jars, so parts
 * run in {@link StackFolder#logs()}, and have the same relative class path in any stack's folder.
 */
final class ClassArchive {
    private final StackFolder folder;
    private final Path shelf;
    private final String part;
    private final Path jar;
    private final Path archive;
    private final Path list;

    /** The jar is the part's class path, and its folder holds all that it names. */
    ClassArchive(StackFolder folder, Path shelf, String part, Path jar) throws IOException {
        this.shelf = shelf;
        this.folder = folder;
        this.part = part;
        this.jar = jar;
        this.archive = shelf.resolve(part + "." + fingerprint(requireNonNull(jar.getParent())) + ".jsa");
        this.list = jar.resolveSibling(part + ".classes");
    }

    /** For the part's JVM, which passes over an archive that does not suit it. */
    List<String> options() {
        return Files.exists(archive)
                ? List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off")
                : List.of("-XX:DumpLoadedClassList=" + list);
    }

    /** Takes some seconds, at the lowest priority. Without it, as beside a build that is read-only, a start is only slower. */
    void makeIfMissing() throws IOException, InterruptedException {
        if (Files.exists(archive) || !Files.exists(list) || !Files.isWritable(requireNonNull(shelf.getParent()))) {
            return;
        }
        Path fresh = Files.createDirectories(shelf)
                .resolve(part + "." + ProcessHandle.current().pid() + ".unfinished");
        try {
            dump(fresh);
            try (var written = FileChannel.open(fresh)) {
                written.force(true);
            }
            Files.move(fresh, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(fresh);
        }
        try (DirectoryStream<Path> all = Files.newDirectoryStream(shelf, part + ".*")) {
            for (Path other : all) {
                if (!other.equals(archive)) {
                    Files.deleteIfExists(other);
                }
            }
        }
    }

    private void dump(Path into) throws IOException, InterruptedException {
        // The part is still writing the list.
        String listed = Files.readString(list, ISO_8859_1);
        Path whole = Files.writeString(
                list.resolveSibling(part + ".archived"), listed.substring(0, listed.lastIndexOf('\n') + 1), ISO_8859_1);
        ProcessBuilder command = Jvm.command(
                "512m",
                List.of(
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + whole,
                        "-XX:SharedArchiveFile=" + into,
                        "-cp",
                        folder.logs().relativize(jar).toString()));
        command.command().addAll(0, List.of("nice", "-n", "19"));
        Process process = command.directory(folder.logs().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            if (process.waitFor() != 0) {
                throw new IOException("The JVM that archives " + part + " ended with exit code " + process.exitValue());
            }
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Where those of this build lie. */
    static Path shelfOfBuild() {
        Path released = StackFolder.checkout().resolve("programs");
        return (Files.exists(released) ? released : StackFolder.checkout().resolve("cli/target"))
                .resolve("class-archives")
                .toAbsolutePath();
    }

    private static String fingerprint(Path program) throws IOException {
        var all = new StringBuilder(System.getProperty("java.home") + System.getProperty("java.vm.version"));
        try (Stream<Path> files = Files.walk(program)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                all.append(List.of(
                        program.relativize(jar),
                        Files.size(jar),
                        Files.getLastModifiedTime(jar).toMillis()));
            }
        }
        var checksum = new CRC32();
        checksum.update(all.toString().getBytes(UTF_8));
        return Long.toHexString(checksum.getValue());
    }
}
