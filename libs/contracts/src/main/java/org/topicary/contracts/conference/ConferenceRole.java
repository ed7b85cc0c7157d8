package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;

/** A role of the hierarchy that all conferences share. */
public record ConferenceRole(
        String id, String iri, String label, @Nullable String broader) {}
