package org.topicary.cli.learning;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.HandoverRoutes;
import org.topicary.api.classifier.LearningResultRoutes;
import org.topicary.api.classifier.LearningRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Waiting;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Constants;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.learning.ProposedRelations;
import org.topicary.contracts.learning.TaxonomyScores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "learned", description = "Shows, scores and hands to editors what a run of the learner has found.")
public final class LearnedCommand {
    enum Part {
        HIERARCHY,
        VOCABULARY,
        DROPPED,
        PAPERS
    }

    static final class Which {
        @Parameters(index = "0", paramLabel = "COLLECTION")
        String collection;

        @Option(names = "--run", paramLabel = "ID", description = "Left out, the latest.")
        String run = "latest";
    }

    @Command(description = "Lists a collection's runs, the newest first.")
    void list(@Parameters(paramLabel = "COLLECTION") String collection) throws IOException {
        var rows = new ArrayList<>(List.of(List.of("RUN", "FINISHED", "METHOD", "TERMS", "PARENT LINKS", "REVISES")));
        for (LearningRun run : Api.connect().call(LearningRoutes.class, routes -> routes.learningRuns(collection))) {
            rows.add(List.of(
                    run.id(),
                    run.finishedAt().truncatedTo(ChronoUnit.SECONDS).toString(),
                    Constants.slug(run.method()),
                    String.valueOf(run.termCount()),
                    String.valueOf(run.parentLinks()),
                    requireNonNullElse(run.scheme(), "")));
        }
        Terminal.table(rows);
    }

    @Command(description = "Prints a part of a run's result. As jsonl, terms come with their evidence.")
    void show(
            @Mixin Which which,
            @Parameters(
                            index = "1",
                            paramLabel = "PART",
                            defaultValue = "hierarchy",
                            description = "hierarchy, vocabulary, dropped or papers.")
                    Part part,
            @Option(
                            names = "--format",
                            paramLabel = "FORMAT",
                            defaultValue = "table",
                            description = LearnCommand.FORMATS)
                    Result.Format format)
            throws IOException {
        Result result = new Result(Api.connect(), which.collection, which.run);
        switch (part) {
            case HIERARCHY -> result.printHierarchy(format);
            case VOCABULARY -> result.printVocabulary(format);
            case DROPPED -> result.printDropped(format);
            case PAPERS -> result.printPapers(format);
        }
    }

    @Command(description = "Scores a run against a hosted scheme, over the terms that both have.")
    void evaluate(@Mixin Which which, @Parameters(index = "1", paramLabel = "GOLD_SCHEME") String gold)
            throws IOException {
        TaxonomyScores scores = Api.connect()
                .call(
                        LearningResultRoutes.class,
                        routes -> routes.evaluateLearningRun(which.collection, which.run, gold));
        Terminal.print(String.format(
                Locale.ROOT,
                "Terms in both: %,d%nAncestors: precision %.3f, recall %.3f, F1 %.3f%nTaxonomic: TP %.3f, TR %.3f, TF %.3f",
                scores.sharedTerms(),
                scores.ancestorPrecision(),
                scores.ancestorRecall(),
                scores.ancestorF1(),
                scores.tp(),
                scores.tr(),
                scores.tf()));
    }

    @Command(description = "Begins a new scheme, whose draft holds a run's terms and relations.")
    void draft(
            @Mixin Which which,
            @Parameters(index = "1", paramLabel = "NEW_SCHEME") String scheme,
            @Option(names = "--title", paramLabel = "TITLE") @Nullable String title)
            throws IOException {
        Api api = Api.connect();
        BegunScheme begun = api.call(
                HandoverRoutes.class, routes -> routes.draftLearningRun(which.collection, which.run, scheme, title));
        Waiting.forRelease(api, begun.release());
        Terminal.print(String.format(
                Locale.ROOT,
                "The draft of %s holds %,d changes. `topicary release %1$s --major` releases it as 1.0.",
                scheme,
                begun.changes()));
    }

    @Command(description = "Sends to the review queue the surest of the relations that the revised scheme lacks.")
    void propose(
            @Mixin Which which,
            @Option(names = "--top", paramLabel = "N", defaultValue = "100", description = "How many (default: 100).")
                    int top)
            throws IOException {
        ProposedRelations sent = Api.connect()
                .call(HandoverRoutes.class, routes -> routes.proposeLearningRun(which.collection, which.run, top));
        Terminal.print(String.format(
                Locale.ROOT,
                "Relations that went to the queue of %s: %,d. It had %,d already. The run has %,d more.",
                sent.scheme(),
                sent.proposed(),
                sent.known(),
                sent.left()));
    }

    @Command(description = "Deletes a run.")
    void delete(@Mixin Which which) throws IOException {
        LearningRun deleted = Api.connect()
                .call(LearningResultRoutes.class, routes -> routes.deleteLearningRun(which.collection, which.run));
        Terminal.print("Run " + deleted.id() + " is deleted.");
    }
}
