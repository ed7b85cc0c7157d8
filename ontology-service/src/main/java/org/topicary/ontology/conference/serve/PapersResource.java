package org.topicary.ontology.conference.serve;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.topicary.api.ontology.PublishedPapersRoutes;
import org.topicary.conference.directory.PublishedConference;
import org.topicary.conference.programme.Programme;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.conference.Publication;
import org.topicary.contracts.conference.PublishedPapers;
import org.topicary.ontology.conference.store.DirectoryStore;

class PapersResource implements PublishedPapersRoutes {
    private final DirectoryStore directories;

    PapersResource(DirectoryStore directories) {
        this.directories = directories;
    }

    @Override
    public Uni<PublishedPapers> papers(String conference) {
        return directories.ask(directory -> directory
                .find(conference)
                .map(PapersResource::papers)
                .orElse(new PublishedPapers(new Publication(conference, "", null, 0, true), List.of())));
    }

    private static PublishedPapers papers(PublishedConference edition) {
        Programme programme = edition.programme();
        List<Paper> papers = programme.papers().stream()
                .map(paper -> new Paper(
                        paper.key(),
                        paper.title(),
                        StringUtils.stripToNull(paper.summary()),
                        paper.keywords(),
                        null,
                        List.of(),
                        edition.year(),
                        programme.conference().title(),
                        paper.authors().stream()
                                .map(author -> edition.party(author.person()).name())
                                .toList(),
                        StringUtils.stripToNull(paper.doi())))
                .toList();
        return new PublishedPapers(
                new Publication(
                        edition.name(),
                        edition.content().publication(),
                        edition.content().scheme(),
                        papers.size(),
                        false),
                papers);
    }
}
