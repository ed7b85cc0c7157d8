package org.topicary.cli.draft;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.api.ontology.BrowseRoutes;
import org.topicary.api.ontology.ReleaseRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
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
                        : api.call(BrowseRoutes.class, routes -> routes.scheme(scheme, null))
                                .version());
        return 0;
    }

    static void print(Api api, String scheme, String version) {
        Terminal.print(api.call(ReleaseRoutes.class, routes -> routes.notes(scheme, version))
                .text()
                .stripTrailing());
    }
}
