package org.topicary.contracts.scheme;

import java.time.Instant;

/**
 * One immutable state of a scheme.
 *
 * @param number 1 for a scheme's first release, and one more for each that follows
 * @param hash the SHA-256 of its sorted triples, by which everything derived from it is cached
 */
public record Release(
        String scheme,
        String title,
        String version,
        int number,
        String hash,
        int tripleCount,
        int topicCount,
        int labelCount,
        int parentLinkCount,
        int rootCount,
        Instant releasedAt) {}
