package org.topicary.tagging;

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
import org.topicary.contracts.classification.BroaderTopic;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Enrichment;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;
import org.topicary.tagging.backend.Candidate;
import org.topicary.tagging.backend.Document;
import org.topicary.tagging.model.Pipeline;

/**
 * Classifies papers by one release and one model, with one set of options. It keeps nothing from one paper to the next, so a paper's
 * result depends on nothing else, and any number of threads may share it.
 */
public final class Tagger {
    private static final int MAX_SOURCES = 5;

    private final Release release;
    private final Pipeline pipeline;
    private final Snapshot snapshot;
    private final Selection selection;
    private final Explainer explainer;
    private final Enrichment enrichment;
    private final int wanted;
    private final boolean explain;
    private final Extras extras;

    /**
     * What a service adds.
     *
     * @param model how results name the model, if it is trained
     * @param citesPapers whether the caller may see the papers that it was trained on
     * @param crosswalk gives the topics in a second scheme too
     * @param timing is told how long each paper took
     */
    public record Extras(
            @Nullable String model,
            boolean citesPapers,
            @Nullable Crosswalk crosswalk,
            Consumer<Duration> timing) {
        public static final Extras NONE = new Extras(null, true, null, time -> {});
    }

    /**
     * Checks the options.
     *
     * @throws ProblemException if one is out of range or names an unknown topic
     */
    public Tagger(Release release, Pipeline pipeline, ClassifyOptions options, Extras extras) {
        this.release = release;
        this.pipeline = pipeline;
        this.extras = extras;
        this.snapshot = pipeline.scheme().snapshot();
        this.selection = new Selection(pipeline, options);
        this.explainer = new Explainer(pipeline, extras.citesPapers);
        this.enrichment = requireNonNullElse(options.enrichment(), Enrichment.FIRST);
        this.wanted = requireNonNullElse(options.limit(), 0);
        this.explain = requireNonNullElse(options.explain(), true);
    }

    public Tagger(Release release, Pipeline pipeline, ClassifyOptions options) {
        this(release, pipeline, options, Extras.NONE);
    }

    public Release release() {
        return release;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public Classification classify(Paper paper) {
        long began = System.nanoTime();
        Classification result = classify(paper.id(), new Document(paper));
        extras.timing.accept(Duration.ofNanos(System.nanoTime() - began));
        return result;
    }

    /** For several taggers on one paper, which then is read and embedded once. */
    public Classification classify(@Nullable String id, Document paper) {
        List<Scored> ranked = pipeline.candidates(paper, wanted).stream()
                .map(candidate -> new Scored(candidate, pipeline.ranker().score(candidate)))
                // Rounding would tie a trained model's many low scores. The untrained tagger's ties go by label.
                .sorted(comparingDouble((Scored each) -> pipeline.trained()
                                ? each.score()
                                : each.rounded().score())
                        .reversed())
                .map(Scored::rounded)
                .toList();
        List<Scored> chosen = selection.choose(ranked);
        List<ScoredTopic> topics = chosen.stream().map(this::explained).toList();
        return new Classification(
                id,
                release.scheme(),
                release.version(),
                extras.model,
                topics,
                broader(chosen, ranked),
                extras.crosswalk == null ? null : extras.crosswalk.map(topics, snapshot),
                null);
    }

    private ScoredTopic explained(Scored scored) {
        Candidate candidate = scored.candidate();
        Topic topic = snapshot.topic(candidate.topic());
        return new ScoredTopic(
                topic.iri(),
                topic.label(),
                scored.score(),
                explain ? explainer.evidence(candidate) : List.of(),
                names(candidate.named() ? List.of() : candidate.namedNeighbours()),
                explain ? explainer.reason(candidate) : null);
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
