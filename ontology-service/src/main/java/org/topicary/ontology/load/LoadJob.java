package org.topicary.ontology.load;

import jakarta.inject.Singleton;
import java.io.IOException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.topicary.contracts.scheme.LoadReport;
import org.topicary.ontology.release.NewRelease;
import org.topicary.ontology.release.ReleaseContents;
import org.topicary.ontology.release.Releases;
import org.topicary.ontology.release.StoredContent;
import org.topicary.platform.job.JobHandler;
import org.topicary.platform.job.JobRun;
import org.topicary.platform.release.SnapshotFiles;
import org.topicary.platform.web.Limits;

/** Turns an uploaded file into a release. Nothing changes until all of it has been read. */
@Singleton
class LoadJob implements JobHandler {
    static final String KIND = "load";

    private final Releases releases;
    private final ReleaseContents contents;
    private final SnapshotFiles snapshots;
    private final Limits limits;
    private final int maxTriples;

    record Input(NewRelease release, String fileName) {}

    LoadJob(
            Releases releases,
            ReleaseContents contents,
            SnapshotFiles snapshots,
            Limits limits,
            @ConfigProperty(name = "topicary.load.max-triples", defaultValue = "5000000") int maxTriples) {
        this.releases = releases;
        this.contents = contents;
        this.snapshots = snapshots;
        this.limits = limits;
        this.maxTriples = maxTriples;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Completion run(JobRun job) throws IOException {
        Input input = job.input(Input.class);
        String base = "https://topicary.invalid/schemes/" + input.release.scheme() + "/";
        var reader = new SchemeReader(
                base, limits.upload().asLongValue(), maxTriples, count -> job.report("reading triples", count, null));
        SchemeReader.Scheme scheme = reader.read(input.fileName, job.upload());

        job.report("storing triples", scheme.triples().size(), null);
        StoredContent content = contents.write(scheme.triples(), scheme.snapshot());
        snapshots.offer(content.hash(), content.snapshot());
        return session -> releases.add(session, input.release, content)
                .map(release -> new LoadReport(release, scheme.read(), scheme.notes()));
    }
}
