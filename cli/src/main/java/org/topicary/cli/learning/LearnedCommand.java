package org.topicary.cli.learning;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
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

        Result result() throws IOException {
            return new Result(Api.connect(), collection, run);
        }
    }

    @Command(description = "Lists a collection's runs, the newest first.")
    void list(@Parameters(paramLabel = "COLLECTION") String collection) throws IOException {
        var rows = new ArrayList<>(List.of(List.of("RUN", "FINISHED", "METHOD", "TERMS", "PARENT LINKS", "REVISES")));
        for (LearningRun run :
                Api.connect().get(Route.to("collections", collection, "learning-runs"), LearningRun[].class)) {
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
        Result result = which.result();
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
        Result result = which.result();
        TaxonomyScores scores = result.api().get(result.route("evaluation").with("gold", gold), TaxonomyScores.class);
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
        Result result = which.result();
        BegunScheme begun = result.api()
                .submit(
                        "POST",
                        result.route("draft").with("scheme", scheme).with("title", title),
                        null,
                        BegunScheme.class);
        Waiting.forRelease(result.api(), begun.release());
        Terminal.print(String.format(
                Locale.ROOT,
                "The draft of %s holds %,d changes. `topicary release %1$s --major` releases it as 1.0.",
                scheme,
                begun.changes()));
    }

    @Command(description = "Sends to the review queue the surest of the relations that the revised scheme lacks.")
    void propose(
            @Mixin Which which,
            @Option(names = "--top", paramLabel = "N", description = "How many (default: 100).") @Nullable Integer top)
            throws IOException {
        Result result = which.result();
        ProposedRelations sent = result.api()
                .submit("POST", result.route("proposals").with("first", top), null, ProposedRelations.class);
        Terminal.print(String.format(
                Locale.ROOT,
                "Relations that are on their way to the queue of %s: %,d. The run has %,d more.%s",
                sent.scheme(),
                sent.proposed(),
                sent.left(),
                sent.proposedBefore() == 0
                        ? ""
                        : String.format(Locale.ROOT, " Sent before, and not again: %,d.", sent.proposedBefore())));
    }

    @Command(description = "Deletes a run.")
    void delete(@Mixin Which which) throws IOException {
        Result result = which.result();
        Terminal.print("Run "
                + result.api()
                        .submit("DELETE", result.route(), null, LearningRun.class)
                        .id() + " is deleted.");
    }
}
