package org.topicary.gateway.conference;

import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.conference.Agent;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.AgentSummary;
import org.topicary.contracts.conference.Appointment;
import org.topicary.contracts.conference.ConferenceRole;
import org.topicary.contracts.conference.Duplicate;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.conference.NewMerge;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.graphql.Caller;
import org.topicary.gateway.graphql.PageInfo;
import org.topicary.gateway.services.ConferenceClient;
import org.topicary.gateway.services.QueryMap;
import org.topicary.gateway.services.Service;

/** The people and organisations of conferences, their roles, and the review of duplicates. */
@GraphQLApi
public class AgentApi {
    private static final String EXPECTED_STATUS =
            "The one that you saw. If the pair has another by now, this is a conflict.";

    private final ConferenceClient conferences;
    private final Caller caller;

    public record AgentConnection(
            List<AgentSummary> nodes, int totalCount, PageInfo pageInfo, List<String> beingTagged) {}

    public record AppointmentConnection(List<Appointment> nodes, int totalCount, PageInfo pageInfo) {}

    public record DuplicateConnection(List<Duplicate> nodes, int totalCount, PageInfo pageInfo) {}

    AgentApi(@RestClient ConferenceClient conferences, Caller caller) {
        this.conferences = conferences;
        this.caller = caller;
    }

    @Query
    @Description("A person, with their roles, affiliations and papers at each conference.")
    public @Nullable Uni<Agent> person(String id) {
        return Service.ONTOLOGY.call(conferences.agent(AgentKind.PERSON.section(), QueryParameters.required("id", id)));
    }

    @Query
    @Description("An organisation, with its people and papers at each conference.")
    public @Nullable Uni<Agent> organisation(String id) {
        return Service.ONTOLOGY.call(
                conferences.agent(AgentKind.ORGANISATION.section(), QueryParameters.required("id", id)));
    }

    @Query
    @Description(
            "The people of published conferences, those with the most papers first. A topic counts with its descendants.")
    public @Nullable Uni<AgentConnection> people(
            @Nullable String name,
            @Nullable String conference,
            @Nullable String scheme,
            @Nullable String topic,
            @DefaultValue("100") int first,
            @Nullable String after) {
        return agents(AgentKind.PERSON, name, conference, scheme, topic, paged(first, after));
    }

    @Query
    @Description("The organisations of published conferences, likewise.")
    public @Nullable Uni<AgentConnection> organisations(
            @Nullable String name,
            @Nullable String conference,
            @Nullable String scheme,
            @Nullable String topic,
            @DefaultValue("100") int first,
            @Nullable String after) {
        return agents(AgentKind.ORGANISATION, name, conference, scheme, topic, paged(first, after));
    }

    @Query
    @Description("The hierarchy of roles that all conferences share.")
    public @Nullable Uni<List<ConferenceRole>> conferenceRoles() {
        return Service.ONTOLOGY.call(conferences.roles());
    }

    @Query
    @Description("Who held a role or one below it; without a role, any but that of an author.")
    public @Nullable Uni<AppointmentConnection> appointments(
            @Nullable String role,
            @Nullable String conference,
            @Nullable String series,
            @DefaultValue("100") int first,
            @Nullable String after) {
        return Service.ONTOLOGY
                .call(conferences.appointments(paged(first, after)
                        .with("role", role)
                        .with("conference", conference)
                        .with("series", series)
                        .query()))
                .map(page ->
                        new AppointmentConnection(page.appointments(), page.totalCount(), PageInfo.of(page.next())));
    }

    @Query
    @Description("For editors: pairs of people or organisations, by default those that wait for review.")
    public @Nullable Uni<DuplicateConnection> duplicates(
            @Nullable DuplicateStatus status,
            @Nullable AgentKind kind,
            @DefaultValue("100") int first,
            @Nullable String after) {
        return caller.ask(
                        Service.ONTOLOGY,
                        token -> conferences.duplicates(
                                token,
                                paged(first, after)
                                        .with("status", status)
                                        .with("kind", kind)
                                        .query()))
                .map(page -> new DuplicateConnection(page.duplicates(), page.totalCount(), PageInfo.of(page.next())));
    }

    @Mutation
    @Description("Merges two people or two organisations, whether or not that was proposed. The first keeps its IRI.")
    public Uni<Duplicate> mergeAgents(AgentKind kind, String kept, String other) {
        return caller.ask(Service.ONTOLOGY, token -> conferences.merge(token, new NewMerge(kind, kept, other)));
    }

    @Mutation
    @Description("Merges a pair.")
    public Uni<Duplicate> mergeDuplicate(
            String id, @Description(EXPECTED_STATUS) @Nullable DuplicateStatus expectedStatus) {
        return caller.ask(
                Service.ONTOLOGY,
                token -> conferences.accept(
                        token, QueryParameters.required("id", id), Objects.toString(expectedStatus, null)));
    }

    @Mutation
    @Description("Rejects a proposed pair, or undoes a merge. The two are not proposed again.")
    public Uni<Duplicate> separateDuplicate(
            String id, @Description(EXPECTED_STATUS) @Nullable DuplicateStatus expectedStatus) {
        return caller.ask(
                Service.ONTOLOGY,
                token -> conferences.separate(
                        token, QueryParameters.required("id", id), Objects.toString(expectedStatus, null)));
    }

    private Uni<AgentConnection> agents(
            AgentKind kind,
            @Nullable String name,
            @Nullable String conference,
            @Nullable String scheme,
            @Nullable String topic,
            QueryMap page) {
        return Service.ONTOLOGY
                .call(conferences.agents(
                        kind.section(),
                        page.with("name", name)
                                .with("conference", conference)
                                .with("scheme", scheme)
                                .with("topic", topic)
                                .query()))
                .map(found -> new AgentConnection(
                        found.agents(), found.totalCount(), PageInfo.of(found.next()), found.beingTagged()));
    }

    private static QueryMap paged(int first, @Nullable String after) {
        return new QueryMap().with("first", first).with("after", after);
    }
}
