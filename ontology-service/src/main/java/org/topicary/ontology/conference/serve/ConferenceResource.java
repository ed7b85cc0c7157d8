package org.topicary.ontology.conference.serve;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.ontology.ConferenceRoutes;
import org.topicary.conference.directory.ConferenceViews;
import org.topicary.conference.graph.AlignmentMaterialiser;
import org.topicary.conference.graph.ConferenceNamespaces;
import org.topicary.contracts.conference.Conference;
import org.topicary.contracts.conference.ConferenceEvent;
import org.topicary.contracts.conference.ConferencePaper;
import org.topicary.contracts.conference.ConferencePaperPage;
import org.topicary.contracts.scheme.ExportFormat;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.schemeio.export.OutputSyntax;

class ConferenceResource implements ConferenceRoutes {
    private final DirectoryStore directories;
    private final TopicFilter filter;

    ConferenceResource(DirectoryStore directories, TopicFilter filter) {
        this.directories = directories;
        this.filter = filter;
    }

    @Override
    public Uni<Conference> conference(String conference) {
        return directories.ask(directory -> new ConferenceViews(directory).conference(directory.edition(conference)));
    }

    @Override
    public Uni<ConferencePaperPage> conferencePapers(String conference, @Nullable String topic, PageQuery page) {
        return filter.ask(
                conference,
                null,
                topic,
                (directory, topics) ->
                        new ConferenceViews(directory).papers(directory.edition(conference), topics, page.parse()));
    }

    @Override
    public Uni<ConferencePaper> conferencePaper(String conference, String id) {
        return directories.ask(directory -> new ConferenceViews(directory).paper(directory.edition(conference), id));
    }

    @Override
    public Uni<List<ConferenceEvent>> conferenceEvents(String conference) {
        return directories.ask(directory -> new ConferenceViews(directory).events(directory.edition(conference)));
    }

    @Override
    public Uni<Response> conferenceDump(String conference, ExportFormat format, boolean aligned) {
        OutputSyntax syntax = OutputSyntax.valueOf(format.name());
        return directories.ask(directory -> {
            List<Statement> plain =
                    directory.graph(conference).match(null, null, null).toList();
            String file = conference
                    + (aligned ? "-alignments." : ".")
                    + syntax.extensions().get(0);
            return Response.ok(
                            syntax.text(
                                    (aligned ? AlignmentMaterialiser.materialised(plain) : plain)::forEach,
                                    ConferenceNamespaces.prefixes()),
                            syntax.contentType())
                    .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file + "\"")
                    .build();
        });
    }
}
