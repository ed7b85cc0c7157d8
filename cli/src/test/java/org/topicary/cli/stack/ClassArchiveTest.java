package org.topicary.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.topicary.cli.local.StackFolder;
import org.topicary.embedded.Jvm;

class ClassArchiveTest {
    private static final String FROM_ARCHIVE = Part.class.getName() + " source: shared objects file";

    @TempDir
    Path temporary;

    public static final class Part {
        private Part() {}

        public static void main(String[] arguments) {}
    }

    @Test
    void anArchiveServesEveryStackOfItsBuildAndNoneOfAnother() throws Exception {
        StackFolder first = stack("first", 1);
        assertThat(classesLoadedIn(first)).doesNotContain(FROM_ARCHIVE);
        archive(first).makeIfMissing();

        assertThat(classesLoadedIn(stack("second", 1))).contains(FROM_ARCHIVE);

        StackFolder rebuilt = stack("rebuilt", 2);
        assertThat(classesLoadedIn(rebuilt)).contains(Part.class.getName()).doesNotContain(FROM_ARCHIVE);
        archive(rebuilt).makeIfMissing();
        assertThat(classesLoadedIn(rebuilt)).contains(FROM_ARCHIVE);
        assertThat(temporary.resolve("shelf").toFile().list()).hasSize(1);
    }

    private StackFolder stack(String name, int build) throws IOException {
        var stack = new StackFolder(temporary.resolve(name));
        Files.createDirectories(stack.logs());
        Files.createDirectories(stack.program("part"));
        String entry = Part.class.getName().replace('.', '/') + ".class";
        try (var jar = new JarOutputStream(Files.newOutputStream(jar(stack)));
                InputStream code = Part.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
        }
        Files.setLastModifiedTime(jar(stack), FileTime.from(build, TimeUnit.DAYS));
        return stack;
    }

    private String classesLoadedIn(StackFolder stack) throws IOException {
        var arguments = new ArrayList<>(archive(stack).options());
        arguments.addAll(List.of(
                "-Xlog:class+load", "-cp", stack.logs().relativize(jar(stack)).toString(), Part.class.getName()));
        Process part =
                Jvm.command("64m", arguments).directory(stack.logs().toFile()).start();
        return new String(part.getInputStream().readAllBytes(), UTF_8);
    }

    private ClassArchive archive(StackFolder stack) throws IOException {
        return new ClassArchive(stack, temporary.resolve("shelf"), "part", jar(stack));
    }

    private static Path jar(StackFolder stack) {
        return stack.program("part").resolve("part.jar");
    }
}
