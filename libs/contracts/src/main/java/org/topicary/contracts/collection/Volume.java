package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;

/** The year is the one that most of its papers have. */
public record Volume(String name, VolumeKind kind, @Nullable Integer year, int papers, int abstracts) {}
