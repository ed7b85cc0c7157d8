package org.topicary.cli.draft;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.ReleaseNotes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "notes", description = "Prints a release's notes, as Markdown.")
public final class NotesCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SCHEME")
    String scheme;

    @Parameters(index = "1", arity = "0..1", paramLabel = "VERSION", description = "Left out, the current release.")
    @Nullable
    String version;

    @Override
    public Integer call() throws IOException {
        Api api = Api.connect();
        print(
                api,
                scheme,
                version != null
                        ? version
                        : api.get(Route.to("schemes", scheme), Release.class).version());
        return 0;
    }

    static void print(Api api, String scheme, String version) {
        Terminal.print(api.get(Route.to("schemes", scheme, "releases", version, "notes"), ReleaseNotes.class)
                .text()
                .stripTrailing());
    }
}
