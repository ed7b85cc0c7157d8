package org.topicary.cli.learning;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.LearningQuery;
import org.topicary.api.classifier.LearningQueryBuilder;
import org.topicary.api.classifier.LearningRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Waiting;
import org.topicary.cli.classify.Upload;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.learning.TermSource;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code learn} and {@code refine} share: which terms to take, and how to refine them. */
final class RunOptions {
    @Parameters(index = "0", paramLabel = "COLLECTION")
    String collection;

    @Option(
            names = "--vocabulary",
            paramLabel = "FILE",
            description =
                    "The only terms to use, which are looked for in the text too: a table, or a term on each line.")
    @Nullable
    Path vocabulary;

    @Option(
            names = "--terms",
            paramLabel = "FIELD",
            description = "subjects or keywords (default: whichever the papers have).")
    @Nullable
    TermSource terms;

    @Option(names = "--min-papers", paramLabel = "N", description = "Leaves out the terms that fewer papers use.")
    @Nullable
    Integer minPapers;

    @Option(
            names = "--primary-papers",
            paramLabel = "N",
            description = "In refinement, the papers that make a term primary (default: those of the most used fifth).")
    @Nullable
    Integer primaryPapers;

    @Option(
            names = "--min-similarity",
            paramLabel = "X",
            description = "In refinement, what makes a secondary term a synonym (default: 0.7).")
    @Nullable
    Double minSimilarity;

    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            description = "Revises it: its links and its editors' decisions bind the run.")
    @Nullable
    String scheme;

    /** Starts a run, waits for it, and says what it has found. */
    Result run(LearningQueryBuilder begun) throws IOException {
        Api api = Api.connect();
        Upload upload = vocabulary == null ? null : Upload.of(List.of(vocabulary));
        LearningQuery query = begun.terms(terms)
                .minPapers(minPapers)
                .primaryPapers(primaryPapers)
                .minSimilarity(minSimilarity)
                .scheme(scheme)
                .build();
        InputStream file = upload == null ? InputStream.nullInputStream() : upload.open();
        Job job = api.call(
                LearningRoutes.class,
                routes -> routes.learn(collection, query, upload == null ? null : upload.name(), file));
        LearningRun run = Waiting.forJob(api, job).resultAs(LearningRun.class);
        run.notes().forEach(Terminal::say);
        Terminal.say(String.format(
                Locale.ROOT,
                "Run %s: %,d terms, %,d parent links, %,d synonyms, %,d dropped.",
                run.id(),
                run.termCount(),
                run.parentLinks(),
                run.synonyms(),
                run.droppedCount()));
        return new Result(api, run.collection(), run.id());
    }
}
