package org.topicary.contracts.status;

import java.time.Instant;
import java.util.List;
import org.topicary.contracts.scheme.Release;

/**
 * What a backup holds.
 *
 * @param restored false if the backup was only checked
 * @param releases the current ones afterwards
 */
public record RestoreReport(Instant backedUpAt, long rows, boolean restored, List<Release> releases) {}
