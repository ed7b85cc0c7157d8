package org.topicary.contracts.audit;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * The audit of a release, with a page of its findings.
 *
 * @param totalCount of the findings that can be paged through
 * @param next the cursor of the following page, if there is one
 */
public record AuditPage(
        String scheme,
        String version,
        AuditSummary summary,
        List<Finding> findings,
        int totalCount,
        @Nullable String next) {}
