package org.topicary.ontology.conference.serve;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.api.ontology.ConferenceListRoutes;
import org.topicary.conference.directory.ConferenceViews;
import org.topicary.contracts.conference.Conference;
import org.topicary.ontology.conference.store.DirectoryStore;

class ConferenceListResource implements ConferenceListRoutes {
    private final DirectoryStore directories;

    ConferenceListResource(DirectoryStore directories) {
        this.directories = directories;
    }

    @Override
    public Uni<List<Conference>> conferences(@Nullable String series) {
        return directories.ask(directory -> new ConferenceViews(directory).conferences(series));
    }
}
