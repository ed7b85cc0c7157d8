package org.topicary.mapping.outside;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.alignment.exchange.ClassResolver;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.mapping.link.CurrentReleases;
import org.topicary.platform.job.JobHandler;
import org.topicary.platform.job.JobRun;
import org.topicary.platform.outside.OutsideService;
import org.topicary.scheme.Snapshot;

/** Links a scheme's topics to outside knowledge bases. Each topic's proposals go out as they are found. */
@Singleton
class LinkerJob implements JobHandler {
    static final String KIND = "link";

    private final LinkerSettings settings;
    private final LinkerMemory memory;
    private final CurrentReleases ends;
    private @Nullable Services services;

    /** The branch is a topic's IRI. */
    record Input(String scheme, @Nullable String branch, int questions) {}

    private record Services(Spotlight spotlight, Dbpedia dbpedia) {}

    LinkerJob(LinkerSettings settings, LinkerMemory memory, CurrentReleases ends) {
        this.settings = settings;
        this.memory = memory;
        this.ends = ends;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Completion run(JobRun job) {
        Input input = job.input(Input.class);
        ClassResolver classes = ends.classes(input.scheme);
        Snapshot snapshot = classes.snapshot();
        int[] topics = input.branch == null
                ? IntStream.range(0, snapshot.size()).toArray()
                : branch(snapshot, classes.require(input.branch));
        var linking = new LinkerPass(
                input.scheme, snapshot, services().spotlight, services().dbpedia, memory, input.questions);
        for (int i = 0; i < topics.length; i++) {
            int done = i;
            Runnable progress = () -> job.report("linking topics", done, (long) topics.length);
            progress.run();
            linking.link(topics[i], progress);
        }
        return session -> Uni.createFrom().item(linking.report());
    }

    @Override
    public boolean enabled() {
        return Stream.of(settings.spotlight(), settings.sparql())
                .allMatch(
                        address -> address.filter(uri -> uri.toString().matches("https?://.+") && uri.getHost() != null)
                                .isPresent());
    }

    void requireSettings() {
        if (!enabled()) {
            throw ProblemCode.CONFLICT.because(
                    "Linking is off. Set TOPICARY_LINKER_SPOTLIGHT and TOPICARY_LINKER_SPARQL to the web addresses of a DBpedia Spotlight service and of DBpedia's SPARQL endpoint, and restart mapping-service.");
        }
    }

    private synchronized Services services() {
        if (services == null) {
            services = new Services(
                    new Spotlight(new OutsideService(
                            "Spotlight", settings.spotlight().orElseThrow(), settings.rate(), settings.patience())),
                    new Dbpedia(new OutsideService(
                            "DBpedia's SPARQL endpoint",
                            settings.sparql().orElseThrow(),
                            settings.rate(),
                            settings.patience())));
        }
        return services;
    }

    private static int[] branch(Snapshot snapshot, int top) {
        return IntStream.concat(IntStream.of(top), snapshot.children().reachableFrom(top).stream())
                .distinct()
                .toArray();
    }
}
