package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * A role that somebody held.
 *
 * @param role the id of a role in the one hierarchy
 * @param event the title of the track, session or workshop, unless it was held for the whole conference
 */
public record Appointment(
        AgentName person,
        String role,
        String label,
        String conference,
        @Nullable String event,
        List<AgentName> affiliations) {}
