package org.topicary.ontology.conference.serve;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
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

@Path("/api/v1")
class AgentResource {
    private final DirectoryStore directories;
    private final TopicFilter filter;

    /** What a list of agents can be narrowed by. */
    static final class Search {
        @RestQuery
        @Nullable
        String name;

        @RestQuery
        @Nullable
        String conference;

        @RestQuery
        @Nullable
        String scheme;

        @RestQuery
        @Nullable
        String topic;

        @RestQuery
        @DefaultValue(Page.DEFAULT_SIZE)
        String first = Page.DEFAULT_SIZE;

        @RestQuery
        @Nullable
        String after;
    }

    AgentResource(DirectoryStore directories, TopicFilter filter) {
        this.directories = directories;
        this.filter = filter;
    }

    @GET
    @Path("people")
    @Operation(summary = "A page of the people of published conferences. A topic counts with its descendants")
    public Uni<AgentPage> people(@BeanParam Search search) {
        return search(AgentKind.PERSON, search);
    }

    @GET
    @Path("people/{id}")
    @Operation(summary = "A person, with their roles, affiliations and papers at each conference")
    public Uni<Agent> person(@RestPath String id) {
        return directories.ask(directory -> new AgentViews(directory).agent(AgentKind.PERSON, id));
    }

    @GET
    @Path("organisations")
    @Operation(summary = "A page of the organisations of published conferences. A topic counts with its descendants")
    public Uni<AgentPage> organisations(@BeanParam Search search) {
        return search(AgentKind.ORGANISATION, search);
    }

    @GET
    @Path("organisations/{id}")
    @Operation(summary = "An organisation, with its people and papers at each conference")
    public Uni<Agent> organisation(@RestPath String id) {
        return directories.ask(directory -> new AgentViews(directory).agent(AgentKind.ORGANISATION, id));
    }

    @GET
    @Path("conference-roles")
    @Operation(summary = "The hierarchy of roles")
    public Uni<List<ConferenceRole>> conferenceRoles() {
        return directories.ask(directory -> new ConferenceViews(directory).roles());
    }

    @GET
    @Path("appointments")
    @Operation(summary = "A page of who held a role or one below it; without a role, any but that of an author")
    public Uni<AppointmentPage> appointments(
            @RestQuery @Nullable String role,
            @RestQuery @Nullable String conference,
            @RestQuery @Nullable String series,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        return directories.ask(directory -> new ConferenceViews(directory)
                .appointments(role == null ? null : role(role), conference, series, Page.of(first, after)));
    }

    static Role role(String id) {
        return Role.withId(NameNormaliser.slug(id))
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                        "There is no role '" + id + "'. /api/v1/conference-roles lists them."));
    }

    private Uni<AgentPage> search(AgentKind kind, Search search) {
        String name = search.name;
        String conference = search.conference;
        var page = Page.of(search.first, search.after);
        return filter.ask(
                conference,
                search.scheme,
                search.topic,
                (directory, topics) -> new AgentViews(directory).search(kind, name, conference, topics, page));
    }
}
