package org.topicary.cli.learning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.LearningQueryBuilder;
import org.topicary.contracts.learning.LearningMethod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "learn", description = "Induces a hierarchy of a collection's subject terms or keywords.")
public final class LearnCommand implements Callable<Integer> {
    static final String FORMATS = "table, csv or jsonl.";

    @Mixin
    RunOptions options;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "default, subsumption, spanning-tree, coverage, klink2 or flat.")
    @Nullable
    LearningMethod method;

    @Option(
            names = "--refine",
            description = "First adds the terms that papers mention, and merges or drops the secondary ones.")
    boolean refine;

    @Option(names = "--seed", paramLabel = "TERM", description = "Keeps only what is under it. It may be repeated.")
    List<String> seeds = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = FORMATS)
    Result.Format format = Result.Format.TABLE;

    @Override
    public Integer call() throws IOException {
        options.run(LearningQueryBuilder.builder().method(method).refine(refine).seed(seeds))
                .printHierarchy(format);
        return 0;
    }
}
