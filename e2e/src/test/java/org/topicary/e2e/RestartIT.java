package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.testing.LongTests;

/** A whole stack that is killed and started again, stopped by Ctrl-C, or cannot start. */
@RunsFirst
@Order(SpareStack.LAST)
@Tag(LongTests.RECOVERY)
@ExtendWith(SpareStack.Resolver.class)
class RestartIT {
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    @Test
    void whatWasAcknowledgedOutlivesAKillOfAllAndTheLossOfTheCache(SpareStack spare) throws Exception {
        try (Stack stack = spare.stack()) {
            String scheme = Schemes.load(stack, "animals", "cats");
            String interrupted = "/api/v1/schemes/" + startLoading(stack);

            List<ProcessHandle> processes = stack.processes();
            processes.forEach(ProcessHandle::destroyForcibly);
            await().until(() -> processes.stream().noneMatch(Stack::running));
            stack.run("status").failed();
            Files.move(stack.folder.resolve("cache"), stack.folder.resolve("lost cache"));

            String greeting = inTheForegroundUntilCtrlC(stack, () -> {
                assertServes(stack, scheme);
                await().atMost(PATIENCE).until(() -> stack.get(interrupted).statusCode() == 200);
                assertThat(Stack.json(stack.get(interrupted)).path("number").asInt())
                        .isEqualTo(1);
                assertThatThrownBy(
                                () -> stack.get("/sparql?query=" + Stack.encode("SELECT ?a { ?a ?b ?c . ?d ?e ?f }")))
                        .as("an answer that is broken off")
                        .hasCauseInstanceOf(IOException.class);
                assertThatNoException()
                        .isThrownBy(() ->
                                new Subscription(stack, "subscription { released { version } }", Map.of()).close());
            });
            assertThat(greeting).doesNotContain("ontology matching");
            assertThat(Stack.PROGRAMS)
                    .as("those that waited in vain for a request")
                    .noneMatch(program -> stack.log(program).contains("Timed out waiting for graceful shutdown"));
        }
    }

    @Test
    void aServiceThatCannotStartIsNamedWithItsLogAndNothingStays() throws IOException {
        try (Stack stack = Stack.fresh()) {
            stack.environment.put("TOPICARY_LIMITS_MANUSCRIPT", "plenty");

            assertThat(stack.up().failed())
                    .containsPattern("(gateway|service) stopped with exit code")
                    .contains(".log", "plenty");
            assertThat(stack.state().findValues("pid"))
                    .isNotEmpty()
                    .noneMatch(pid -> ProcessHandle.of(pid.asLong())
                            .filter(Stack::running)
                            .isPresent());
        }
    }

    /** Large enough to be under way still when the stack is killed. */
    private static String startLoading(Stack stack) {
        String[] topics = IntStream.range(0, 30_000).mapToObj(i -> "topic " + i).toArray(String[]::new);
        var accepted =
                stack.post("/api/v1/schemes/large/releases", Schemes.turtle("all", topics), stack.as("ada", "editor"));
        assertThat(accepted.statusCode()).isEqualTo(202);
        return "large";
    }

    /** Gives what it printed. */
    private static String inTheForegroundUntilCtrlC(Stack stack, Runnable whileUp) throws Exception {
        Path output = stack.file("up", "");
        ProcessBuilder command = stack.command("up", "--port", stack.port)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        // A build that runs in the background hands its children a SIGINT that is ignored.
        command.command().addAll(0, List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"));
        Process up = command.start();
        await().atMost(PATIENCE).until(() -> Files.readString(output).contains("Ctrl-C stops it"));
        whileUp.run();
        List<ProcessHandle> processes = stack.processes();

        new ProcessBuilder("sh", "-c", "kill -INT " + up.pid()).start().waitFor();

        assertThat(up.waitFor(2, TimeUnit.MINUTES)).isTrue();
        assertThat(processes).hasSizeGreaterThan(7).noneMatch(Stack::running);
        return Files.readString(output);
    }

    private static void assertServes(Stack stack, String scheme) {
        assertThat(stack.get("/sign-in").body())
                .as("how to sign in without a provider")
                .contains("./topicary portal");
        JsonNode data = stack.data(
                "{ scheme(id: \"%s\") { version } classify(scheme: \"%1$s\", paper: {title: \"Cats\"}) { topics { label } } }"
                        .formatted(scheme));
        assertThat(data.at("/scheme/version").asText()).isEqualTo("1.0");
        assertThat(data.findValuesAsText("label")).contains("cats");
    }
}
