package org.topicary.conference.directory;

import java.util.List;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;

/**
 * Two records, by their ids. A merged pair is an edge of a union-find forest, whose roots give the IRIs. The records
 * themselves are never changed, so taking the edge away undoes the merge exactly.
 *
 * @param decidedBy empty for the machine
 */
public record AgentPair(
        String id,
        String kept,
        String other,
        DuplicateStatus status,
        double score,
        List<String> evidence,
        String decidedBy) {}
