package org.topicary.classifier.tag;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.mention.Mention;
import org.topicary.contracts.classification.BroaderTopic;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Enrichment;
import org.topicary.contracts.classification.Evidence;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;

/**
 * Classifies papers by one release, with one set of options. It keeps nothing from one paper to the next, so a paper's
 * result depends on nothing else, and any number of threads may share it.
 */
public final class Tagger {
    private static final int MAX_EVIDENCE = 10;
    private static final int MAX_SOURCES = 5;

    private final Release release;
    private final CandidateFinder finder;
    private final Snapshot snapshot;
    private final @Nullable TopicVectors vectors;
    private final Selection selection;
    private final Enrichment enrichment;
    private final boolean explain;
    private final @Nullable Crosswalk crosswalk;
    private final Consumer<Duration> timing;

    /**
     * Without vectors it is in fast mode.
     *
     * @throws ProblemException if an option is out of range or names an unknown topic
     */
    public Tagger(Release release, CandidateFinder finder, @Nullable TopicVectors vectors, ClassifyOptions options) {
        this(release, finder, vectors, options, null, time -> {});
    }

    /** With a crosswalk, it gives the topics in a second scheme too. The timing is told how long each paper took. */
    public Tagger(
            Release release,
            CandidateFinder finder,
            @Nullable TopicVectors vectors,
            ClassifyOptions options,
            @Nullable Crosswalk crosswalk,
            Consumer<Duration> timing) {
        this.timing = timing;
        this.crosswalk = crosswalk;
        this.release = release;
        this.finder = finder;
        this.snapshot = finder.snapshot();
        this.vectors = vectors;
        this.selection = new Selection(finder, options);
        this.enrichment = requireNonNullElse(options.enrichment(), Enrichment.FIRST);
        this.explain = requireNonNullElse(options.explain(), true);
    }

    public Release release() {
        return release;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public Classification classify(Paper paper) {
        long began = System.nanoTime();
        Classification result =
                decide(paper.id(), finder.find(paper, vectors), Ranker.of(vectors == null ? Mode.FAST : Mode.BEST));
        timing.accept(Duration.ofNanos(System.nanoTime() - began));
        return result;
    }

    /** The second half of classifying, apart so that other weights can be tried on the same candidates. */
    public Classification decide(@Nullable String id, List<Candidate> candidates, Ranker ranker) {
        List<Scored> ranked = candidates.stream()
                .map(candidate -> new Scored(candidate, Math.round(1000 * ranker.score(candidate)) / 1000.0))
                .sorted(comparingDouble(Scored::score).reversed())
                .toList();
        List<Scored> chosen = selection.choose(ranked);
        List<ScoredTopic> topics = chosen.stream().map(this::explained).toList();
        return new Classification(
                id,
                release.scheme(),
                release.version(),
                topics,
                broader(chosen, ranked),
                crosswalk == null ? null : crosswalk.map(topics, snapshot),
                null);
    }

    private ScoredTopic explained(Scored scored) {
        Candidate candidate = scored.candidate();
        List<Evidence> evidence = candidate.named()
                ? candidate.mentions.stream()
                        .limit(MAX_EVIDENCE)
                        .map(Mention::evidence)
                        .toList()
                : candidate.sharedWords;
        Topic topic = snapshot.topic(candidate.topic);
        return new ScoredTopic(
                topic.iri(),
                topic.label(),
                scored.score(),
                explain ? evidence : List.of(),
                names(candidate.named() ? List.of() : candidate.namedNeighbours));
    }

    private List<BroaderTopic> broader(List<Scored> chosen, List<Scored> ranked) {
        IntFunction<IntStream> ancestors = ancestors(ranked);
        var sources = new TreeMap<Integer, List<Integer>>();
        for (Scored each : chosen) {
            ancestors
                    .apply(each.topic())
                    .filter(selection::allows)
                    .forEach(ancestor -> sources.computeIfAbsent(ancestor, first -> new ArrayList<>())
                            .add(each.topic()));
        }
        chosen.forEach(each -> sources.remove(each.topic()));
        var broader = new ArrayList<BroaderTopic>();
        sources.forEach((topic, from) -> broader.add(new BroaderTopic(
                snapshot.topic(topic).iri(), snapshot.topic(topic).label(), names(from))));
        return broader;
    }

    private IntFunction<IntStream> ancestors(List<Scored> ranked) {
        return switch (enrichment) {
            case NONE -> topic -> IntStream.empty();
            case FIRST -> topic -> Arrays.stream(snapshot.parents().of(topic));
            case ALL -> topic -> snapshot.parents().reachableFrom(topic).stream();
            case PATH -> {
                Map<Integer, Double> scores = ranked.stream().collect(toMap(Scored::topic, Scored::score));
                yield new BestPaths(snapshot.parents(), topic -> scores.getOrDefault(topic, 0.0))::above;
            }
        };
    }

    private List<TopicName> names(List<Integer> topics) {
        var names = new ArrayList<TopicName>();
        for (int topic : topics.subList(0, explain ? Math.min(topics.size(), MAX_SOURCES) : 0)) {
            names.add(new TopicName(
                    snapshot.topic(topic).iri(), snapshot.topic(topic).label()));
        }
        return names;
    }
}
