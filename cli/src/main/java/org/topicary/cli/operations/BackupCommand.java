package org.topicary.cli.operations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.topicary.api.ontology.BackupRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Downloads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Writes everything that users stored to one file, while the stack goes on working.")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "One that exists is replaced, once the new one is whole.")
    Path file;

    @Override
    public Integer call() throws IOException {
        Downloads.save(Api.connect().download(BackupRoutes.class, BackupRoutes::backup), file, "backing up, in MB");
        return 0;
    }
}
