package org.topicary.gateway.conference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.conference.Conference;
import org.topicary.contracts.conference.ConferenceBase;
import org.topicary.contracts.conference.ConferenceEvent;
import org.topicary.contracts.conference.ConferenceOptions;
import org.topicary.contracts.conference.ConferencePaper;
import org.topicary.contracts.conference.NewConferenceBase;
import org.topicary.contracts.conference.Publication;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.graphql.Caller;
import org.topicary.gateway.graphql.JobView;
import org.topicary.gateway.graphql.PageInfo;
import org.topicary.gateway.services.ConferenceClient;
import org.topicary.gateway.services.QueryMap;
import org.topicary.gateway.services.Service;

/** Conferences and their papers, from staging to publication. */
@GraphQLApi
public class ConferenceApi {
    private final ConferenceClient conferences;
    private final Caller caller;

    public record ConferencePaperConnection(
            List<ConferencePaper> nodes, int totalCount, PageInfo pageInfo, boolean beingTagged) {}

    ConferenceApi(@RestClient ConferenceClient conferences, Caller caller) {
        this.conferences = conferences;
        this.caller = caller;
    }

    @Query
    @Description("The published conferences, or the editions of one series, in the order of time.")
    public @Nullable Uni<List<Conference>> conferences(@Nullable String series) {
        return Service.ONTOLOGY.call(conferences.conferences(series));
    }

    @Query
    @Description("A published conference.")
    public @Nullable Uni<Conference> conference(String name) {
        return Service.ONTOLOGY.call(conferences.conference(QueryParameters.required("name", name)));
    }

    @Description("Its papers by title. A topic counts with its descendants.")
    public @Nullable Uni<ConferencePaperConnection> papers(
            @Source Conference conference,
            @Nullable String topic,
            @DefaultValue("100") int first,
            @Nullable String after) {
        return Service.ONTOLOGY
                .call(conferences.papers(
                        conference.name(),
                        new QueryMap()
                                .with("topic", topic)
                                .with("first", first)
                                .with("after", after)
                                .query()))
                .map(page -> new ConferencePaperConnection(
                        page.papers(), page.totalCount(), PageInfo.of(page.next()), page.beingTagged()));
    }

    @Description("One of its papers.")
    public @Nullable Uni<ConferencePaper> paper(@Source Conference conference, String id) {
        return Service.ONTOLOGY.call(conferences.paper(conference.name(), QueryParameters.required("id", id)));
    }

    @Description("Its tracks, sessions and talks, in the order of time.")
    public @Nullable Uni<List<ConferenceEvent>> events(@Source Conference conference) {
        return Service.ONTOLOGY.call(conferences.events(conference.name()));
    }

    @Query
    @Description("The reports of your uploads that are not published; for an editor, of everybody's.")
    public @Nullable Uni<List<StagingReport>> stagedConferences() {
        return caller.ask(Service.ONTOLOGY, conferences::allStaged);
    }

    @Query
    @Description("The report of a conference's latest upload.")
    public @Nullable Uni<StagingReport> stagedConference(String name) {
        return caller.ask(Service.ONTOLOGY, token -> conferences.staged(token, QueryParameters.required("name", name)));
    }

    @Mutation
    @Description(
            "Starts a job that stages the text of an RDF dump, or of a table of submissions. Several files go by REST, as an archive.")
    public Uni<JobView> stageConference(
            String name, String content, @DefaultValue("upload") String fileName, @Nullable ConferenceOptions options) {
        ConferenceOptions given = requireNonNullElse(options, ConferenceOptions.NONE);
        MultivaluedMap<String, String> query = new QueryMap()
                .with("fileName", fileName)
                .with("scheme", given.scheme())
                .with("title", given.title())
                .with("series", given.series())
                .with("start", given.start())
                .with("end", given.end())
                .query();
        query.addAll("accept", requireNonNullElse(given.accept(), List.<String>of()));
        return caller.ask(
                        Service.ONTOLOGY,
                        token -> conferences.stage(
                                token, QueryParameters.required("name", name), query, content.getBytes(UTF_8)))
                .map(JobView::of);
    }

    @Mutation
    @Description(
            "Discards a conference's latest upload. What is published stays. With `staged`, only if that is still the id of its report.")
    public Uni<StagingReport> discardConference(String name, @Nullable String staged) {
        return caller.ask(
                Service.ONTOLOGY, token -> conferences.discard(token, QueryParameters.required("name", name), staged));
    }

    @Mutation
    @Description(
            "Starts a job that publishes the latest upload. With `staged`, only if that is still the id of its report.")
    public Uni<JobView> publishConference(String name, @Nullable String staged) {
        String origin = caller.origin();
        return caller.ask(
                        Service.ONTOLOGY,
                        token -> conferences.publish(token, origin, QueryParameters.required("name", name), staged))
                .map(JobView::of);
    }

    @Mutation
    @Description(
            "Withdraws a conference from every page, dump and query. With `publication`, only if that is still the id of its publication.")
    public Uni<Publication> withdrawConference(String name, @Nullable String publication) {
        return caller.ask(
                Service.ONTOLOGY,
                token -> conferences.withdraw(token, QueryParameters.required("name", name), publication));
    }

    @Query
    @Description("What the IRIs of conferences, people and organisations begin with.")
    public @Nullable Uni<ConferenceBase> conferenceBase() {
        return Service.ONTOLOGY.call(conferences.base());
    }

    @Mutation
    @Description(
            "For admins: changes that, and so every one of those IRIs. With `expected`, only if that is still the base.")
    public Uni<ConferenceBase> changeConferenceBase(String base, @Nullable String expected) {
        return caller.ask(Service.ONTOLOGY, token -> conferences.setBase(token, new NewConferenceBase(base, expected)));
    }
}
