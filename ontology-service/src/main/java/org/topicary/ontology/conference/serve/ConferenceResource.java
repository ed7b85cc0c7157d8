package org.topicary.ontology.conference.serve;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.rdf4j.model.Statement;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.directory.ConferenceViews;
import org.topicary.conference.graph.AlignmentMaterialiser;
import org.topicary.conference.graph.ConferenceNamespaces;
import org.topicary.contracts.conference.Conference;
import org.topicary.contracts.conference.ConferenceEvent;
import org.topicary.contracts.conference.ConferencePaper;
import org.topicary.contracts.conference.ConferencePaperPage;
import org.topicary.contracts.query.Page;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.schemeio.export.OutputSyntax;

@Path("/api/v1/conferences/{conference}")
class ConferenceResource {
    private final DirectoryStore directories;
    private final TopicFilter filter;

    ConferenceResource(DirectoryStore directories, TopicFilter filter) {
        this.directories = directories;
        this.filter = filter;
    }

    @GET
    @Operation(summary = "A published conference")
    public Uni<Conference> conference(@RestPath String conference) {
        return directories.ask(directory -> new ConferenceViews(directory).conference(directory.edition(conference)));
    }

    @GET
    @Path("papers")
    @Operation(summary = "A page of its papers. A topic counts with its descendants")
    public Uni<ConferencePaperPage> conferencePapers(
            @RestPath String conference,
            @RestQuery @Nullable String topic,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        return filter.ask(
                conference,
                null,
                topic,
                (directory, topics) -> new ConferenceViews(directory)
                        .papers(directory.edition(conference), topics, Page.of(first, after)));
    }

    @GET
    @Path("papers/{id}")
    @Operation(summary = "One of its papers")
    public Uni<ConferencePaper> conferencePaper(@RestPath String conference, @RestPath String id) {
        return directories.ask(directory -> new ConferenceViews(directory).paper(directory.edition(conference), id));
    }

    @GET
    @Path("events")
    @Operation(summary = "Its tracks, sessions and talks, in the order of time")
    public Uni<List<ConferenceEvent>> conferenceEvents(@RestPath String conference) {
        return directories.ask(directory -> new ConferenceViews(directory).events(directory.edition(conference)));
    }

    @GET
    @Path("dump")
    @Operation(
            summary = "Its graph as nt, ttl, owl, jsonld or csv; with aligned=true, with the alignments materialised")
    public Uni<Response> conferenceDump(
            @RestPath String conference,
            @RestQuery @DefaultValue("ttl") String format,
            @RestQuery @DefaultValue("false") String aligned) {
        OutputSyntax syntax = QueryParameters.oneOf("format", format, OutputSyntax.class);
        boolean withAlignments = QueryParameters.yesOrNo("aligned", aligned);
        return directories.ask(directory -> {
            List<Statement> plain =
                    directory.graph(conference).match(null, null, null).toList();
            String file = conference
                    + (withAlignments ? "-alignments." : ".")
                    + syntax.extensions().get(0);
            return Response.ok(
                            syntax.text(
                                    (withAlignments ? AlignmentMaterialiser.materialised(plain) : plain)::forEach,
                                    ConferenceNamespaces.prefixes()),
                            syntax.contentType())
                    .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file + "\"")
                    .build();
        });
    }
}
