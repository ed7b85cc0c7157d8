package org.topicary.cli.scheme;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.scheme.ExportFormat;
import org.topicary.contracts.scheme.ExportModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Prints a release.")
public final class ExportCommand implements Callable<Integer> {
    @Mixin
    ReleaseOptions release;

    @Option(names = "--format", description = "nt, ttl (the default), owl, jsonld or csv.")
    @Nullable
    ExportFormat format;

    @Option(names = "--model", description = "stored (the default) for the triples as they were loaded, cso or skos.")
    @Nullable
    ExportModel model;

    @Override
    public Integer call() throws IOException {
        Route route = release.route("export").with("format", format).with("model", model);
        Terminal.printFile(Api.connect().download(route));
        return 0;
    }
}
