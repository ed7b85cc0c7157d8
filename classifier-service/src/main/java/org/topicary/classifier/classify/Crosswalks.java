package org.topicary.classifier.classify;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.mapping.AcceptedLink;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.mapping.MappingFollower;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.platform.work.Workers;
import org.topicary.tagging.Crosswalk;

/** The accepted links between any two schemes, whichever way they were mapped. */
@Singleton
public class Crosswalks {
    private final MappingFollower<Directions> mappings;
    private final ServedReleases served;
    private final Snapshots snapshots;
    private final Workers workers;

    /** The links of one mapping, by the IRIs that they lead from. */
    private record Directions(Map<String, List<String>> forward, Map<String, List<String>> backward) {}

    Crosswalks(ServedReleases served, Snapshots snapshots, Workers workers) {
        this.mappings = new MappingFollower<>((mapping, links) -> new Directions(
                Crosswalk.usable(links.stream()),
                Crosswalk.usable(links.stream().map(AcceptedLink::inverse))));
        this.served = served;
        this.snapshots = snapshots;
        this.workers = workers;
    }

    /** Gives null where no second scheme is asked for. */
    public Uni<Crosswalk> between(String scheme, @Nullable String second) {
        return second == null
                ? Uni.createFrom().nullItem()
                : served.resolve(second, null).chain(release -> {
                    List<Map<String, List<String>>> links = links(scheme, second);
                    return snapshots
                            .ifCurrent(release)
                            .map(Uni.createFrom()::item)
                            .orElseGet(() -> workers.run(() -> snapshots.get(release)))
                            .map(snapshot -> new Crosswalk(release, snapshot, links));
                });
    }

    @Incoming("mappings")
    void onReview(String event) {
        mappings.prompt(event);
    }

    void start(@Observes StartupEvent event) {
        mappings.start();
    }

    void stop(@Observes ShutdownEvent event) {
        mappings.close();
    }

    private List<Map<String, List<String>>> links(String from, String to) {
        var links = new ArrayList<Map<String, List<String>>>();
        mappings.current()
                .orElseThrow(() ->
                        ProblemCode.UNAVAILABLE.because("mapping-service has not answered yet. Try again in a moment."))
                .forEach((mapping, directions) -> {
                    if (mapping.source().equals(from) && mapping.target().equals(to)) {
                        links.add(directions.forward);
                    } else if (mapping.source().equals(to) && mapping.target().equals(from)) {
                        links.add(directions.backward);
                    }
                });
        if (links.stream().allMatch(Map::isEmpty)) {
            throw ProblemCode.NOT_FOUND.because("No accepted link leads from " + from
                    + " to an equal or broader class of " + to + ". Map the two, and accept links.");
        }
        return links;
    }
}
