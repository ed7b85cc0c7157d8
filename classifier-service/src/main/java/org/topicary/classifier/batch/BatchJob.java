package org.topicary.classifier.batch;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.kafka.common.TopicPartition;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.classify.Manuscripts;
import org.topicary.classifier.model.ModelUser;
import org.topicary.contracts.classification.BatchSummary;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.event.PaperSubmitted;
import org.topicary.contracts.job.Notes;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.formats.paper.PaperRecord;
import org.topicary.platform.identity.People;
import org.topicary.platform.job.JobHandler;
import org.topicary.platform.job.JobRun;
import org.topicary.platform.problem.Problems;

/**
 * Feeds an upload's papers to the classifiers, and waits for their results.
 *
 * <p>Only a few seconds' worth of papers are under way at a time. So a cancelled batch stops soon, and memory does not grow
 * with the upload. After a crash the upload is read again, and the papers from the first missing result on are sent again.
 */
@Singleton
class BatchJob implements JobHandler {
    static final String KIND = "batch";

    private static final String STAGE = "classifying";
    /** For what other replicas store. What this one does ends the wait at once. */
    private static final Duration POLL = Duration.ofMillis(200);

    private static final int MAX_NOTES = 100;

    /** Papers go to a partition in runs, and the runs under way are enough to keep every partition busy. An owner's batches share them. */
    private static final int RUNS_UNDER_WAY = 24;

    private static final int LONGEST_RUN_CHARACTERS = 1_000_000;

    private final Manuscripts manuscripts;
    private final PaperTopics topics;
    private final Batches batches;
    private final Shortcut shortcut;
    private final Set<Feed> feeds = ConcurrentHashMap.newKeySet();

    /** The options name the release and the model, so that all of the batch is classified by the same ones. */
    record Input(
            String scheme,
            ClassifyOptions options,
            String fileName,
            boolean citesPapers,
            @Nullable List<String> columns) {}

    BatchJob(Manuscripts manuscripts, PaperTopics topics, Batches batches, Shortcut shortcut) {
        this.manuscripts = manuscripts;
        this.topics = topics;
        this.batches = batches;
        this.shortcut = shortcut;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Completion run(JobRun job) {
        var feed = new Feed(job);
        feeds.add(feed);
        try {
            return run(job, feed);
        } finally {
            feeds.remove(feed);
            batches.unwatch(job.id(), feed.stored);
        }
    }

    private Completion run(JobRun job, Feed feed) {
        var notes = new Notes(MAX_NOTES, "notes");
        List<String> fields = manuscripts.readAll(
                feed.input.fileName, feed.input.columns, job.upload(), (file, record) -> feed.next(record), notes::add);
        feed.sendRun();
        long errors = feed.awaitResults(feed.position, feed.position).errors();
        return session -> Uni.createFrom()
                .item(new BatchSummary(
                        feed.position,
                        errors,
                        Stream.concat(fields.stream(), notes.lines().stream()).toList()));
    }

    /** As many as can be read, so that the figure and the results never disagree. */
    @Override
    public Uni<Long> done(Mutiny.Session session, String job, long reported) {
        return Batches.progress(session, job)
                .map(progress -> progress.map(Batches.Progress::inOrder).orElse(reported));
    }

    private final class Feed {
        private final JobRun job;
        private final Input input;
        private final String owner;
        private final StoredProgress stored;
        private final long resumeAt;
        private final int runLength;
        private final Queue<Sent> unacknowledged = new ArrayDeque<>();
        private final List<Run.Placed> unsent = new ArrayList<>();
        private long unsentCharacters;
        private long runs;
        private long position;
        private long done;
        private long window;

        private record Sent(
                long position,
                @Nullable String id,
                @Nullable String title,
                CompletableFuture<Void> acknowledged) {}

        Feed(JobRun job) {
            this.job = job;
            this.input = job.input(Input.class);
            this.stored = batches.watch(job.id());
            this.resumeAt = stored.latest().inOrder();
            this.runLength = input.options.mode() == Mode.FAST ? 200 : 8;
            this.window = (long) RUNS_UNDER_WAY * runLength;
            this.owner = People.idOf(job.owner());
        }

        void next(PaperRecord record) {
            if (position >= resumeAt) {
                if (position % runLength == 0) {
                    long sharing = feeds.stream()
                            .filter(feed -> feed.job.owner().equals(job.owner()))
                            .count();
                    window = Math.max(2, RUNS_UNDER_WAY / sharing) * runLength;
                }
                long needed = position - window;
                if (done < needed) {
                    awaitResults(needed + runLength, null);
                }
                add(record);
            }
            position++;
            job.report(STAGE, done, null);
        }

        Batches.Progress awaitResults(long count, @Nullable Long total) {
            while (true) {
                checkAcknowledgements();
                Batches.Progress progress = stored.await(count, POLL)
                        .orElseGet(() -> batches.progress(job.id()).await().indefinitely());
                done = progress.done();
                job.report(STAGE, done, total);
                if (done >= count) {
                    return progress;
                }
            }
        }

        void sendRun() {
            if (unsent.isEmpty()) {
                return;
            }
            var settings = new TaggerSettings(input.scheme, input.options, ModelUser.ofBatch(input.citesPapers));
            var run = new Run(job.id(), owner, settings, List.copyOf(unsent));
            unsent.clear();
            unsentCharacters = 0;
            TopicPartition partition = topics.partition(job.id(), runs++);
            if (!shortcut.takes(run, partition)) {
                run.papers().forEach(paper -> submit(paper, partition));
            }
        }

        private void add(PaperRecord record) {
            if (record instanceof PaperRecord.Unreadable bad) {
                storeError(position, bad.id(), null, bad.problem());
            } else {
                unsent.add(new Run.Placed(position, record.orThrow()));
                unsentCharacters += record.orThrow().length();
            }
            if ((position + 1) % runLength == 0 || unsentCharacters > LONGEST_RUN_CHARACTERS) {
                sendRun();
            }
        }

        private void submit(Run.Placed placed, TopicPartition partition) {
            Paper paper = placed.paper();
            var place = new PaperSubmitted.Place(job.id(), placed.position(), input.citesPapers, owner);
            var submitted = new PaperSubmitted(input.scheme, input.options, paper, place);
            unacknowledged.add(new Sent(
                    placed.position(), paper.id(), paper.title(), topics.submit(submitted, job.id(), partition)));
        }

        private void checkAcknowledgements() {
            while (!unacknowledged.isEmpty()
                    && unacknowledged.element().acknowledged.isDone()) {
                Sent sent = unacknowledged.remove();
                try {
                    sent.acknowledged.join();
                } catch (CompletionException failure) {
                    Problem problem = Problems.of(failure);
                    if (problem.passing()) {
                        throw new ProblemException(problem);
                    }
                    storeError(sent.position, sent.id, sent.title, problem);
                }
            }
        }

        private void storeError(long at, @Nullable String id, @Nullable String title, Problem problem) {
            var failed = Classification.failed(id, input.scheme, requireNonNull(input.options.version()), problem);
            batches.store(job.id(), List.of(new Batches.Result(at, title, failed)));
        }
    }
}
