package org.topicary.ontology.conference.serve;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.directory.ConferenceViews;
import org.topicary.contracts.conference.Conference;
import org.topicary.ontology.conference.store.DirectoryStore;

@Path("/api/v1/conferences")
class ConferenceListResource {
    private final DirectoryStore directories;

    ConferenceListResource(DirectoryStore directories) {
        this.directories = directories;
    }

    @GET
    @Operation(summary = "The published conferences, or the editions of one series, in the order of time")
    public Uni<List<Conference>> conferences(@RestQuery @Nullable String series) {
        return directories.ask(directory -> new ConferenceViews(directory).conferences(series));
    }
}
