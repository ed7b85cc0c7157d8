package org.topicary.ontology.conference.serve;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.ontology.AgentQuery;
import org.topicary.api.ontology.AgentRoutes;
import org.topicary.conference.directory.AgentViews;
import org.topicary.conference.directory.ConferenceViews;
import org.topicary.conference.programme.Role;
import org.topicary.contracts.conference.Agent;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.AgentPage;
import org.topicary.contracts.conference.AppointmentPage;
import org.topicary.contracts.conference.ConferenceRole;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.Page;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.people.NameNormaliser;

class AgentResource implements AgentRoutes {
    private final DirectoryStore directories;
    private final TopicFilter filter;

    AgentResource(DirectoryStore directories, TopicFilter filter) {
        this.directories = directories;
        this.filter = filter;
    }

    @Override
    public Uni<AgentPage> people(AgentQuery query, PageQuery page) {
        return search(AgentKind.PERSON, query, page.parse());
    }

    @Override
    public Uni<Agent> person(String id) {
        return directories.ask(directory -> new AgentViews(directory).agent(AgentKind.PERSON, id));
    }

    @Override
    public Uni<AgentPage> organisations(AgentQuery query, PageQuery page) {
        return search(AgentKind.ORGANISATION, query, page.parse());
    }

    @Override
    public Uni<Agent> organisation(String id) {
        return directories.ask(directory -> new AgentViews(directory).agent(AgentKind.ORGANISATION, id));
    }

    @Override
    public Uni<List<ConferenceRole>> conferenceRoles() {
        return directories.ask(directory -> new ConferenceViews(directory).roles());
    }

    @Override
    public Uni<AppointmentPage> appointments(
            @Nullable String role, @Nullable String conference, @Nullable String series, PageQuery page) {
        return directories.ask(directory -> new ConferenceViews(directory)
                .appointments(role == null ? null : role(role), conference, series, page.parse()));
    }

    static Role role(String id) {
        return Role.withId(NameNormaliser.slug(id))
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                        "There is no role '" + id + "'. /api/v1/conference-roles lists them."));
    }

    private Uni<AgentPage> search(AgentKind kind, AgentQuery query, Page page) {
        return filter.ask(
                query.conference(),
                query.scheme(),
                query.topic(),
                (directory, topics) ->
                        new AgentViews(directory).search(kind, query.name(), query.conference(), topics, page));
    }
}
