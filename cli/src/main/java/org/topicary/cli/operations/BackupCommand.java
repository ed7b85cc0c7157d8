package org.topicary.cli.operations;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.ProgressBar;
import org.topicary.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Writes everything that users stored to one file, while the stack goes on working.")
public final class BackupCommand implements Callable<Integer> {
    private static final int STEP_BYTES = 1024 * 1024;

    @Parameters(paramLabel = "FILE", description = "One that exists is replaced, once the new one is whole.")
    Path file;

    @Override
    public Integer call() throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file) || !Files.isDirectory(folder)) {
            throw new Failure(file + " cannot be written. Name a file in a folder that exists.");
        }
        Api api = Api.connect();
        // Only its owner may read such a file, which suits one that holds unpublished papers.
        Path fresh = Files.createTempFile(folder, ".backup", null);
        fresh.toFile().deleteOnExit();
        try (InputStream backup = api.download(Route.to("backup"));
                var out = new FileOutputStream(fresh.toFile());
                var progress = new ProgressBar()) {
            long megabytes = 0;
            for (byte[] bytes = next(backup); bytes.length > 0; bytes = next(backup)) {
                out.write(bytes);
                progress.show("backing up, in MB", megabytes++, null);
            }
            out.getFD().sync();
        }
        Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
        Terminal.print(String.format(Locale.ROOT, "%s: %,d bytes", file, Files.size(file)));
        return 0;
    }

    private static byte[] next(InputStream backup) {
        try {
            return backup.readNBytes(STEP_BYTES);
        } catch (IOException e) {
            throw new Failure("The backup broke off, so no file was written. Try again when every service is ready.");
        }
    }
}
