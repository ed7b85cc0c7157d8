package org.topicary.bench.mapping;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.topicary.bench.data.Hosted;
import org.topicary.bench.data.Parts;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.api.Waiting;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.job.Job;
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

    @Override
    public Integer call() throws IOException {
        Api api = Api.connect();
        loadPart(api, Hosted.release("cso", "schemes/CSO.3.5.csv.zip"));
        loadPart(api, Hosted.release("mesh", "schemes/mtrees2019.bin.gz"));
        double first = seconds(api, "cso", "mesh");
        seconds(api, "cso-part", "mesh-part");
        double before = seconds(api, "cso-part", "mesh-part");
        double whole = seconds(api, "cso", "mesh");
        double part = (before + seconds(api, "cso-part", "mesh-part")) / 2;
        Terminal.print(String.format(
                Locale.ROOT,
                "A tenth of each: %.1f s; CSO to MeSH: %.1f s (%.1f s the first time); ratio %.1f for %d times the pairs; mapping-service's peak: %,d MB",
                part,
                whole,
                first,
                whole / part,
                FACTOR * FACTOR,
                Parts.peakMemory(Parts.named("mapping-service"))));
        return 0;
    }

    private static double seconds(Api api, String source, String target) {
        long start = System.nanoTime();
        Waiting.forJob(
                api,
                api.submit("POST", Route.to("mappings", source, target, "runs"), MappingOptions.DEFAULTS, Job.class));
        return (System.nanoTime() - start) / 1e9;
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
        LoadCommand.load(api, release.scheme() + "-part", null, "part.ttl", BodyPublishers.ofString(turtle.toString()));
    }
}
