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
import org.apache.commons.io.function.Uncheck;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.terminal.Failure;
import org.topicary.embedded.Broker;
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

    /** Of a program or of the broker, which runs from the command line's jars. */
    static ClassArchive of(StackFolder folder, String part) throws IOException {
        Path released = StackFolder.checkout().resolve("programs");
        Path build = Files.exists(released) ? released : StackFolder.checkout().resolve("cli/target");
        return new ClassArchive(
                folder,
                build.resolve("class-archives").toAbsolutePath(),
                part,
                part.equals(Broker.NAME) ? folder.program("cli").resolve("cli.jar") : Program.jar(folder, part));
    }

    /** Makes those that a running stack lacks, one on each core. */
    static void makeAll(StackFolder folder) {
        Stream.concat(Program.NAMES.stream(), Stream.of(Broker.NAME)).toList().parallelStream()
                .forEach(part -> Uncheck.run(() -> of(folder, part).makeIfMissing()));
    }

    /** For the part's JVM, which passes over an archive that does not suit it. One that is not relocated is shared with the page cache. */
    List<String> options() {
        return Files.exists(archive)
                ? List.of(
                        "-XX:SharedArchiveFile=" + archive,
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:ArchiveRelocationMode=0",
                        "-Xlog:cds*=off")
                : List.of("-XX:DumpLoadedClassList=" + list);
    }

    /** It takes a quarter of a minute, most of which the JVM spends on finding each class's jar. */
    void makeIfMissing() throws IOException {
        if (Files.exists(archive)) {
            return;
        } else if (!Files.exists(list)) {
            throw new Failure(part + " has not listed its classes. Run `topicary down`, and try again.");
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

    private void dump(Path into) throws IOException {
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

        Process process = command.directory(folder.logs().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new Failure("The JVM that archives the classes of " + part + " ended with exit code "
                    + process.exitValue() + ".");
        }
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
