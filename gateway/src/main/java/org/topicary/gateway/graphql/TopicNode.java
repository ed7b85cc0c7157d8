package org.topicary.gateway.graphql;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Type;
import org.topicary.contracts.scheme.TopicName;

/** A topic within one query. It is only a name: its details are fetched if the query asks for one of them. */
@Type("Topic")
@Description("A cluster of equivalent labels, named by its preferred one.")
public final class TopicNode {
    private final Subgraph subgraph;
    private final TopicName name;

    TopicNode(Subgraph subgraph, TopicName name) {
        this.subgraph = subgraph;
        this.name = name;
    }

    public String getIri() {
        return name.iri();
    }

    public String getLabel() {
        return name.label();
    }

    Subgraph subgraph() {
        return subgraph;
    }
}
