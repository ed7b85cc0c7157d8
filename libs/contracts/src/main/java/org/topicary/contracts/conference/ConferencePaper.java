package org.topicary.contracts.conference;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.eclipse.microprofile.graphql.Name;
import org.topicary.contracts.scheme.TopicName;

/**
 * An accepted paper.
 *
 * @param authorsOrdered false where the source gave no order, and the authors stand by name
 */
public record ConferencePaper(
        String conference,
        String id,
        String iri,
        String title,

        @JsonProperty("abstract") @Name("abstract") @Nullable
        String abstractText,

        List<String> keywords,
        List<Author> authors,
        boolean authorsOrdered,
        @Nullable String track,
        @Nullable String doi,
        @Nullable String url,
        List<TopicName> topics) {
    /** The affiliations are those at submission or, where the source has none, those during the conference. */
    public record Author(AgentName person, List<AgentName> affiliations) {}
}
