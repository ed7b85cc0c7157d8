package org.topicary.classifier.batch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.opentelemetry.api.trace.Span;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jboss.logging.Logger;
import org.topicary.classifier.classify.Manuscripts;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.event.PaperSubmitted;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.platform.access.PublisherTopics;
import org.topicary.platform.problem.Problems;
import org.topicary.platform.telemetry.Traces;
import org.topicary.platform.work.Workers;
import org.topicary.tagging.Tagger;

/**
 * Tags a slice, and stores or sends its results. That of a batch's paper goes into the database. That of a paper from
 * {@code paper.submitted.NAME} goes to {@code paper.classified.NAME} and nowhere else, whatever the event says.
 */
@Singleton
class SliceTagger {
    private static final Logger LOG = Logger.getLogger(SliceTagger.class);

    /** For so long at most, the papers of a cancelled batch are still classified. */
    private static final Duration OPEN_BATCH_MEMORY = Duration.ofMillis(250);

    /** While single requests keep coming, a batch still gets a fifth of the time. */
    private static final int WAIT_PER_WORK = 4;

    private final Manuscripts manuscripts;
    private final Batches batches;
    private final PaperTopics topics;
    private final PublisherTopics publishers;
    private final Workers requests;
    private final Traces traces;
    private final LoadingCache<String, Boolean> openBatches;

    SliceTagger(
            Manuscripts manuscripts,
            Batches batches,
            PaperTopics topics,
            PublisherTopics publishers,
            Workers requests,
            Traces traces) {
        this.manuscripts = manuscripts;
        this.batches = batches;
        this.topics = topics;
        this.publishers = publishers;
        this.requests = requests;
        this.traces = traces;
        this.openBatches =
                Caffeine.newBuilder().expireAfterWrite(OPEN_BATCH_MEMORY).build(batches::isOpen);
    }

    /**
     * It blocks, and throws a problem that may pass.
     *
     * @param earlier the lane's slice before, whose answers go first
     */
    void run(Slice slice, Uni<Tagger> tagger, CompletableFuture<?> earlier) {
        // One span for all the papers of a trace: a span each would swamp the trace of a large batch.
        var spans = new HashMap<String, Span>();
        slice.papers()
                .forEach(paper -> spans.computeIfAbsent(
                        paper.trace(),
                        trace -> traces.resume("take " + paper.record().topic(), trace)));
        try {
            PaperSubmitted.Place place = slice.first().place();
            if (place == null) {
                answer(slice, tagger, earlier, spans);
            } else {
                List<Run.Placed> papers = slice.papers().stream()
                        .map(paper -> new Run.Placed(
                                requireNonNull(paper.place()).position(),
                                paper.event().data().paper()))
                        .toList();
                store(new Run(place.id(), slice.first().owner(), slice.first().settings(), papers), tagger);
            }
        } finally {
            spans.values().forEach(Span::end);
        }
    }

    /** It blocks, and throws a problem that may pass. */
    void store(Run run, Uni<Tagger> tagger) {
        if (openBatches.get(run.batch())) {
            Tagging tagging = tagging(run.settings(), () -> tagger.await().indefinitely());
            var results = new ArrayList<Batches.Result>();
            for (Run.Placed each : run.papers()) {
                results.add(new Batches.Result(each.position(), each.paper().title(), tagging.of(each.paper())));
            }
            batches.store(run.batch(), results);
        }
    }

    /** What even the dead-letter topic refuses is still on the topic that it came from. */
    static void awaitUnlessHopeless(CompletableFuture<Void> acknowledged) {
        try {
            acknowledged.join();
        } catch (CompletionException failure) {
            if (Problems.of(failure).passing()) {
                throw failure;
            }
            LOG.errorf("A record was passed over: %s", Problems.of(failure).detail());
        }
    }

    private void answer(Slice slice, Uni<Tagger> tagger, CompletableFuture<?> earlier, Map<String, Span> spans) {
        TaggerSettings settings = slice.first().settings();
        String suffix = slice.first().topicSuffix();
        Tagging tagging = tagging(settings, () -> {
            Stream.concat(
                            Stream.of(settings.scheme()),
                            Stream.ofNullable(settings.options().mapTo()))
                    .forEach(scheme -> publishers.requireSeen(scheme, StringUtils.removeStart(suffix, '.')));
            return tagger.await().indefinitely();
        });
        List<Classification> results = slice.papers().stream()
                .map(paper -> tagging.of(paper.event().data().paper()))
                .toList();
        earlier.join();
        var sent = new ArrayList<CompletableFuture<Void>>();
        for (int i = 0; i < results.size(); i++) {
            SubmittedPaper paper = slice.papers().get(i);
            String trace = Traces.parentOf(requireNonNull(spans.get(paper.trace())));
            sent.add(topics.answer(
                            EventType.PAPER_CLASSIFIED.topic() + suffix,
                            paper.record().key(),
                            paper.event().id(),
                            trace,
                            results.get(i))
                    .exceptionallyComposeAsync(failure -> setAsideUnlessPassing(paper, failure)));
        }
        sent.forEach(SliceTagger::awaitUnlessHopeless);
    }

    /** A paper whose answer the topic will never take must not hold up the others. */
    private CompletableFuture<Void> setAsideUnlessPassing(SubmittedPaper paper, Throwable failure) {
        Problem problem = Problems.of(failure);
        return problem.passing() ? CompletableFuture.failedFuture(failure) : topics.setAside(paper.record(), problem);
    }

    private interface Tagging {
        Classification of(Paper paper);
    }

    /** Where there is no tagger, each paper's result says why. */
    private Tagging tagging(TaggerSettings settings, Supplier<Tagger> source) {
        try {
            Tagger tagger = source.get();
            return paper -> classify(paper, settings, tagger);
        } catch (RuntimeException failure) {
            Problem problem = lasting(failure);
            return paper -> failed(paper, settings, problem);
        }
    }

    private Classification classify(Paper paper, TaggerSettings settings, Tagger tagger) {
        long began = System.nanoTime();
        try {
            return tagger.classify(manuscripts.checked(paper));
        } catch (RuntimeException | StackOverflowError failure) {
            return failed(paper, settings, lasting(failure));
        } finally {
            requests.giveWay(Duration.ofNanos(WAIT_PER_WORK * (System.nanoTime() - began)));
        }
    }

    private static Problem lasting(Throwable failure) {
        Problem problem = Problems.of(failure);
        if (problem.passing()) {
            throw new ProblemException(problem);
        }
        return problem;
    }

    private static Classification failed(Paper paper, TaggerSettings settings, Problem problem) {
        return Classification.failed(
                paper.id(),
                settings.scheme(),
                requireNonNullElse(settings.options().version(), ""),
                problem);
    }
}
