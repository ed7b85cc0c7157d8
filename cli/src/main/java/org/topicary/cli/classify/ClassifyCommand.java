package org.topicary.cli.classify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Enrichment;
import org.topicary.contracts.classification.Mode;
import org.topicary.formats.Unpacker;
import org.topicary.formats.paper.PaperReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "classify",
        description = "Tags papers with a scheme's topics. Prints one result per paper, in input order.")
public final class ClassifyCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Papers as JSON or JSON Lines, plain or in an archive.")
    List<Path> files;

    @Option(names = "--scheme", required = true)
    String scheme;

    @Option(names = "--mode", description = "fast")
    @Nullable
    Mode mode;

    @Option(names = "--enrichment", description = "The broader topics to give: none, first (the default) or all.")
    @Nullable
    Enrichment enrichment;

    @Option(names = "--format", description = "table (the default), jsonl or csv.")
    ResultFormat format = ResultFormat.TABLE;

    @Override
    public Integer call() throws IOException {
        Api api = Api.connect();
        Route route = Route.to("schemes", scheme, "classify").with("mode", mode).with("enrichment", enrichment);
        format.begin();
        for (Path path : files) {
            try (InputStream in = Files.newInputStream(path)) {
                new Unpacker(Long.MAX_VALUE, Terminal::say)
                        .forEachFile(
                                path.toString(),
                                in,
                                file -> PaperReader.read(
                                        file,
                                        paper -> format.print(api.ask(route, paper.orThrow(), Classification.class))));
            }
        }
        return 0;
    }
}
