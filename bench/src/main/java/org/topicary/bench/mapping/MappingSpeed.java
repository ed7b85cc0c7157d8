package org.topicary.bench.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.topicary.api.mapping.MappingRunRoutes;
import org.topicary.bench.data.Hosted;
import org.topicary.bench.data.Parts;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Waiting;
import org.topicary.cli.local.StackState;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.mapping.MappingOptions;
import org.topicary.contracts.scheme.Release;
import org.topicary.scheme.Hierarchy;
import org.topicary.scheme.Snapshot;
import picocli.CommandLine.Command;

@Command(
        name = "mapping-speed",
        description =
                "Maps CSO to MeSH in the stack, and a tenth of each likewise, with their label vectors cached. The schemes stay there.")
public final class MappingSpeed implements Callable<Integer> {
    private static final int FACTOR = 10;

    private record Cost(double seconds, double cpuSeconds) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.1f s, and %.1f s of mapping-service's CPU", seconds, cpuSeconds);
        }
    }

    @Override
    public Integer call() throws IOException {
        Api api = Api.connect();
        loadPart(api, Hosted.release("cso", "schemes/CSO.3.5.csv.zip"));
        loadPart(api, Hosted.release("mesh", "schemes/mtrees2019.bin.gz"));
        Terminal.print("CSO to MeSH, the first time: " + cost(api, "cso", "mesh"));
        cost(api, "cso-part", "mesh-part");
        Cost part = cost(api, "cso-part", "mesh-part");
        Cost whole = cost(api, "cso", "mesh");
        Terminal.print("A tenth of each: " + part + "\nCSO to MeSH: " + whole);
        Terminal.print(String.format(
                Locale.ROOT,
                "For %d times the pairs: %.1f times the time, %.1f times the CPU. mapping-service's peak: %,d MB",
                FACTOR * FACTOR,
                whole.seconds / part.seconds,
                whole.cpuSeconds / part.cpuSeconds,
                Parts.peakMemory(service())));
        return 0;
    }

    private static Cost cost(Api api, String source, String target) {
        long start = System.nanoTime();
        Duration before = cpu();
        Waiting.forJob(
                api,
                api.call(MappingRunRoutes.class, routes -> routes.runMapping(source, target, MappingOptions.DEFAULTS)));
        return new Cost((System.nanoTime() - start) / 1e9, cpu().minus(before).toMillis() / 1e3);
    }

    private static Duration cpu() {
        return ProcessHandle.of(requireNonNull(service().process()).pid())
                .flatMap(process -> process.info().totalCpuDuration())
                .orElseThrow();
    }

    private static StackState.Part service() {
        return Parts.named("mapping-service");
    }

    /** Whole branches with all their labels, so that the part has the shape of the scheme. */
    private static void loadPart(Api api, Release release) throws IOException {
        Snapshot snapshot = Hosted.snapshot(release);
        Set<Integer> kept = IntStream.of(snapshot.roots())
                .flatMap(root -> IntStream.concat(
                        IntStream.of(root), IntStream.of(new Hierarchy(snapshot).descendants(root, Integer.MAX_VALUE))))
                .distinct()
                .limit(snapshot.size() / FACTOR)
                .boxed()
                .collect(toSet());
        var turtle = new StringBuilder(
                "@prefix s: <http://www.w3.org/2004/02/skos/core#> . @prefix : <http://example.org/%s/> .\n"
                        .formatted(release.scheme()));
        for (int topic : kept) {
            turtle.append(":t%d a s:Concept ; s:prefLabel %s"
                    .formatted(topic, Json.write(snapshot.topic(topic).label())));
            snapshot.topic(topic)
                    .alternativeLabels()
                    .forEach(label -> turtle.append(" ; s:altLabel ").append(Json.write(label)));
            IntStream.of(snapshot.parents().of(topic))
                    .filter(kept::contains)
                    .forEach(parent -> turtle.append(" ; s:broader :t").append(parent));
            turtle.append(" .\n");
        }
        LoadCommand.load(
                api,
                release.scheme() + "-part",
                null,
                "part.ttl",
                new ByteArrayInputStream(turtle.toString().getBytes(UTF_8)));
    }
}
