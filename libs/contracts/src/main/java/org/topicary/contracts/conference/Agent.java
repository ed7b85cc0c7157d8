package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * A person or an organisation, with all that the published conferences say of them.
 *
 * @param participations in the order of time
 */
public record Agent(
        AgentKind kind,
        String id,
        String iri,
        String name,
        List<String> otherNames,
        @Nullable String homepage,
        List<String> sameAs,
        List<Participation> participations) {
    /**
     * At one conference.
     *
     * @param affiliations of a person
     * @param members of an organisation
     */
    public record Participation(
            String conference,
            String title,
            @Nullable Integer year,
            List<Appointment> roles,
            List<AgentName> affiliations,
            List<AgentName> members,
            List<PaperName> papers) {}
}
