package org.topicary.ontology.draft;

import jakarta.inject.Singleton;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.Release;
import org.topicary.ontology.release.NewRelease;
import org.topicary.platform.job.JobHandler;
import org.topicary.platform.job.JobRun;

/** Releases a draft or, as a roll-back, an older release. */
@Singleton
class ReleaseJob implements JobHandler {
    static final String KIND = "release";

    private final Releaser releasing;

    record Input(
            NewRelease release,
            @Nullable Integer revision,
            @Nullable String current,
            @Nullable Release older) {
        SeenState seen() {
            return new SeenState(current, revision);
        }
    }

    ReleaseJob(Releaser releasing) {
        this.releasing = releasing;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Completion run(JobRun job) throws IOException {
        Input input = job.input(Input.class);
        job.report("writing the release", 0, null);
        Releaser.Prepared prepared = input.older == null
                ? releasing.ofDraft(input.release, input.seen())
                : releasing.ofOlderRelease(input.release, input.older, input.seen());
        return prepared.commit()::apply;
    }
}
