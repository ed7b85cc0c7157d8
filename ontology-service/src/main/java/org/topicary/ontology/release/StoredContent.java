package org.topicary.ontology.release;

import java.util.UUID;
import org.topicary.scheme.Snapshot;

/** Triples that have been written to a blob and wait for their release, with the snapshot that they give. */
public record StoredContent(String hash, UUID blob, int tripleCount, Snapshot snapshot) {}
