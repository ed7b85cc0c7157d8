package org.topicary.classifier.training;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.classify.Manuscripts;
import org.topicary.classifier.classify.PreparedReleases;
import org.topicary.classifier.collection.PaperScan;
import org.topicary.classifier.model.ModelStore;
import org.topicary.classifier.model.ModelUser;
import org.topicary.classifier.model.ServedModels;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.scheme.Release;
import org.topicary.formats.paper.PaperRecord;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.job.JobHandler;
import org.topicary.platform.job.JobRun;
import org.topicary.platform.release.ServedReleases;
import org.topicary.tagging.backend.TopicVectors;
import org.topicary.tagging.model.Model;
import org.topicary.tagging.model.ModelFile;
import org.topicary.tagging.model.SchemeBackends;
import org.topicary.tagging.model.UntrainedModel;
import org.topicary.tagging.train.IndexedPapers;
import org.topicary.tagging.train.Trainer;

/** Trains a model, and stores it as the next version of its name. After a crash it begins again, and gives the same model. */
@Singleton
class TrainJob implements JobHandler {
    static final String KIND = "training";

    private static final int MAX_NOTES = 20;

    private final ServedReleases releases;
    private final PreparedReleases prepared;
    private final ServedModels models;
    private final Manuscripts manuscripts;
    private final PaperScan collections;
    private final Blobs blobs;
    private final int maxPapers;
    private final int maxTopics;

    /** A training takes a core and much of the heap, so a replica does one at a time. */
    private final Semaphore turn = new Semaphore(1, true);

    /** Without a collection, the papers are the job's upload. */
    record Input(
            String name,
            String scheme,
            String version,
            Mode mode,
            String user,
            boolean admin,
            @Nullable UUID collection,
            String fileName) {}

    TrainJob(
            ServedReleases releases,
            PreparedReleases prepared,
            ServedModels models,
            Manuscripts manuscripts,
            PaperScan collections,
            Blobs blobs,
            @ConfigProperty(name = "topicary.training.max-papers", defaultValue = "2000000") int maxPapers,
            @ConfigProperty(name = "topicary.training.max-topics", defaultValue = "300000") int maxTopics) {
        this.releases = releases;
        this.prepared = prepared;
        this.models = models;
        this.manuscripts = manuscripts;
        this.collections = collections;
        this.blobs = blobs;
        this.maxPapers = maxPapers;
        this.maxTopics = maxTopics;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Completion run(JobRun job) throws IOException {
        Input input = job.input(Input.class);
        Release release = releases.resolve(input.scheme, input.version).await().indefinitely();
        if (release.topicCount() > maxTopics) {
            throw ProblemCode.LIMIT_EXCEEDED.because(String.format(
                    Locale.ROOT,
                    "A model is trained for at most %,d topics, and '%s' has %,d.",
                    maxTopics,
                    input.scheme,
                    release.topicCount()));
        }
        awaitTurn(job);
        try {
            ModelFile trained = train(input, release, job);
            job.report("storing the model", 0, null);
            var bytes = UnsynchronizedByteArrayOutputStream.builder().get();
            trained.write(bytes);
            UUID file = blobs.write(bytes.toInputStream());
            int size = bytes.size();
            var user = new ModelUser(input.user, input.admin, false);
            return session -> ModelStore.add(session, input.name, input.scheme, user, trained, file, size);
        } finally {
            turn.release();
        }
    }

    private ModelFile train(Input input, Release release, JobRun job) throws IOException {
        SchemeBackends scheme = prepared.backends(release);
        try (var papers = new IndexedPapers(scheme.snapshot(), maxPapers)) {
            List<String> notes = read(input, papers, job);
            papers.requireEnough(notes);
            TopicVectors vectors = input.mode == Mode.FAST
                    ? null
                    : prepared.awaitVectors(
                            release, percent -> job.report("embedding the scheme's labels", percent, 100L));
            var rivals = new LinkedHashMap<String, Model>();
            rivals.put(ModelVersion.UNTRAINED, UntrainedModel.BUILT_IN);
            models.list()
                    .await()
                    .indefinitely()
                    .inUse(input.scheme)
                    .ifPresent(model -> rivals.put(
                            model.id() + ", in use", models.load(model).await().indefinitely()));
            return new Trainer(release, scheme, vectors, job::report).train(papers, rivals, notes);
        }
    }

    /** Gives what was assumed or could not be read. */
    private List<String> read(Input input, IndexedPapers papers, JobRun job) {
        var notes = new ArrayList<String>();
        var all = new AtomicLong();
        Consumer<String> note = text -> {
            if (all.incrementAndGet() <= MAX_NOTES) {
                notes.add(text);
            }
        };
        Consumer<Paper> add = paper -> {
            job.report("reading papers", papers.size(), null);
            papers.add(paper);
        };
        if (input.collection != null) {
            collections.forEach(input.collection, stored -> add.accept(stored.paper()));
        } else {
            manuscripts.readAll(
                    input.fileName,
                    job.upload(),
                    (file, record) -> {
                        if (record instanceof PaperRecord.Unreadable bad) {
                            note.accept("Left out: " + bad.problem().detail());
                        } else {
                            try {
                                add.accept(record.orThrow());
                            } catch (ProblemException tooMany) {
                                // Unwrapped, it would be taken for a fault of this one file.
                                throw new CompletionException(tooMany);
                            }
                        }
                    },
                    note);
        }
        if (all.get() > MAX_NOTES) {
            notes.add(String.format(Locale.ROOT, "There were %,d more notes like these.", all.get() - MAX_NOTES));
        }
        return notes;
    }

    private void awaitTurn(JobRun job) {
        try {
            while (!turn.tryAcquire(1, TimeUnit.SECONDS)) {
                job.report("waiting for another training", 0, null);
            }
        } catch (InterruptedException stopping) {
            throw new CancellationException();
        }
    }
}
