package org.topicary.cli.draft;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.api.ontology.ReleaseRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Waiting;
import org.topicary.cli.scheme.SeenOptions;
import org.topicary.contracts.draft.ReleaseRequest;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.scheme.Release;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "release", description = "Releases a scheme's draft, and prints the release notes.")
public final class ReleaseCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCHEME")
    String scheme;

    @Option(names = "--major", description = "Goes from 1.4 to 2.0, and not to 1.5.")
    boolean major;

    @Option(names = "--remark", paramLabel = "TEXT", description = "Opens the release notes.")
    @Nullable
    String remark;

    @Mixin
    SeenOptions seen;

    @Option(
            names = "--roll-back-to",
            paramLabel = "VERSION",
            description = "Releases that version's content anew, and not the draft.")
    @Nullable
    String older;

    @Override
    public Integer call() throws IOException {
        Api api = Api.connect();
        var request = new ReleaseRequest(major, remark, seen.revision, seen.current);
        Job job = api.call(
                ReleaseRoutes.class,
                routes ->
                        older == null ? routes.releaseDraft(scheme, request) : routes.rollBack(scheme, older, request));
        Release release = Waiting.forJob(api, job).resultAs(Release.class);
        Waiting.forRelease(api, release);
        NotesCommand.print(api, scheme, release.version());
        return 0;
    }
}
