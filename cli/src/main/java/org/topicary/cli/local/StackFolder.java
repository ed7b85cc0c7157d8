package org.topicary.cli.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Supplier;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Invocation;
import org.topicary.contracts.Json;

/** The folder that holds all that a local stack stores, and the layout inside it. */
public record StackFolder(Path path) {
    public static StackFolder fromEnvironment() {
        String named = Invocation.current().variable("TOPICARY_DATA");
        return new StackFolder((named == null ? checkout().resolve(".topicary") : Path.of(named))
                .toAbsolutePath()
                .normalize());
    }

    public static Path checkout() {
        return Path.of(System.getProperty("topicary.home", "."));
    }

    /** The state of the stack, which must be running. */
    public StackState running() {
        return state().filter(state -> state.supervisor().alive())
                .orElseThrow(() -> new Failure("No local stack is running in " + path
                        + ". Start it with `topicary up`, or set TOPICARY_URL."));
    }

    /** What the supervisor wrote last, whether or not it still lives. */
    public Optional<StackState> state() {
        try {
            return Optional.of(Json.MAPPER.readValue(stateFile().toFile(), StackState.class));
        } catch (IOException noneYet) {
            return Optional.empty();
        }
    }

    public void save(StackState state) throws IOException {
        writePrivately(stateFile(), Json.write(state));
    }

    public Path stateFile() {
        return path.resolve("stack.json");
    }

    /** It is also the working folder of the stack's processes. */
    public Path logs() {
        return path.resolve("logs");
    }

    public Path log(String program) {
        return logs().resolve(program + ".log");
    }

    /** A copy of what was built, so that another build does not pull the jars from under running programs. */
    public Path program(String name) {
        return path.resolve("programs").resolve(name);
    }

    /** Creates a file's content on first use, and reads the same ever after. */
    public String secret(String name, Supplier<String> create) throws IOException {
        Path file = secretFile(name);
        if (!Files.exists(file)) {
            writePrivately(file, create.get());
        }
        return Files.readString(file);
    }

    Path secretFile(String name) {
        return path.resolve("secrets").resolve(name);
    }

    void replaceSecret(String name, String content) throws IOException {
        writePrivately(secretFile(name), content);
    }

    /** Only the owner may read the file, and nobody ever sees half of it. */
    private static void writePrivately(Path file, String content) throws IOException {
        Path fresh = Files.createTempFile(Files.createDirectories(file.getParent()), null, null);
        try {
            Files.writeString(fresh, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(fresh);
        }
    }
}
