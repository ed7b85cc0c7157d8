package org.topicary.contracts.audit;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * The findings whose fixes are to be proposed: those with these ids, or else the gravest of a kind and a severity.
 *
 * @param limit of the fixes that are new to the queue; 100 if it is left out
 */
public record FixRequest(
        @Nullable List<String> findings,
        @Nullable FindingKind kind,
        @Nullable Severity severity,
        @Nullable Integer limit) {}
