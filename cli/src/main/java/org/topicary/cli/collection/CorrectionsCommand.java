package org.topicary.cli.collection;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.topicary.api.classifier.CorrectionRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "corrections", description = "Prints a collection's corrections as CSV, one to a row.")
final class CorrectionsCommand implements Callable<Integer> {
    @Mixin
    Which which = new Which();

    @Override
    public Integer call() throws IOException {
        Terminal.printFile(Api.connect()
                .download(CorrectionRoutes.class, routes -> routes.exportCorrections(which.collection, which.scheme)));
        return 0;
    }
}
