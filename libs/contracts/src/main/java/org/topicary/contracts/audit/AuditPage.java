package org.topicary.contracts.audit;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/**
 * The audit of a release, with a page of its findings.
 *
 * @param totalCount of the findings that can be paged through
 */
public record AuditPage(
        String scheme,
        String version,
        AuditSummary summary,
        List<Finding> findings,
        int totalCount,
        @Nullable String next)
        implements Paged<Finding> {
    @Override
    public List<Finding> items() {
        return findings;
    }
}
