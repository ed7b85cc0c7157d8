package org.topicary.cli.learning;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.topicary.api.classifier.LearningQueryBuilder;
import org.topicary.contracts.learning.LearningMethod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "refine",
        description =
                "Finds the terms that papers mention but were not given, merges or drops the secondary ones, and prints the refined vocabulary.")
public final class RefineCommand implements Callable<Integer> {
    @Mixin
    RunOptions options;

    @Option(names = "--papers", description = "Prints each paper's missing and refined terms instead.")
    boolean papers;

    @Option(names = "--format", paramLabel = "FORMAT", description = LearnCommand.FORMATS)
    Result.Format format = Result.Format.TABLE;

    @Override
    public Integer call() throws IOException {
        Result result = options.run(
                LearningQueryBuilder.builder().method(LearningMethod.FLAT).refine(true));
        if (papers) {
            result.printPapers(format);
        } else {
            result.printVocabulary(format);
        }
        return 0;
    }
}
