package org.topicary.contracts.conference;

import java.util.List;
import org.topicary.contracts.classification.Paper;

/** What classifier-service makes a collection of. A paper's id is its id within the conference. */
public record PublishedPapers(Publication publication, List<Paper> papers) {}
