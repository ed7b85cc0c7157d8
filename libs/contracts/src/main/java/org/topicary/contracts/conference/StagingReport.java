package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;
import java.util.List;
import org.topicary.contracts.audit.Severity;

/**
 * What an upload would publish, and what was found in it.
 *
 * @param id names this very upload, so that an editor publishes what they have read
 * @param read what each file was read as
 * @param remarks the gravest first. An error keeps the conference from being published
 * @param published whether this upload is the one that is published
 */
public record StagingReport(
        String name,
        String id,
        String title,
        @Nullable String scheme,
        ConferenceCounts counts,
        MatchCounts people,
        MatchCounts organisations,
        List<String> read,
        List<Remark> remarks,
        List<PaperName> papers,
        boolean published,
        Instant stagedAt) {
    /** One thing to know, with its file and line where it has one. */
    public record Remark(Severity severity, String message) {}

    /**
     * How the records compare with those that were held when it was staged.
     *
     * @param known those that get an IRI that another record has, or that they had before
     * @param doubtful the pairs that will go to review
     */
    public record MatchCounts(int known, int doubtful) {}

    public boolean publishable() {
        return remarks.stream().noneMatch(remark -> remark.severity() == Severity.ERROR);
    }

    public StagingReport asPublished(boolean now) {
        return new StagingReport(
                name, id, title, scheme, counts, people, organisations, read, remarks, papers, now, stagedAt);
    }
}
