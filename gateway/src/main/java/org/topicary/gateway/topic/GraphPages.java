package org.topicary.gateway.topic;

import static java.util.Comparator.comparingInt;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.Relation;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.contracts.scheme.TopicPath;
import org.topicary.gateway.portal.Calls;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.SchemeViews;
import org.topicary.gateway.portal.TopicLookup;

/** What the graph view fetches as it is explored: topics as JSON, and its side panel as HTML. */
@Path("/schemes/{scheme}/graph")
class GraphPages {
    private static final int KEY_TOPICS = 15;
    private static final int PATHS_TRIED = 200;

    private final SchemeViews schemes;
    private final TopicLookup topics;

    /** A topic, with how many parents and children it has. */
    record Node(String iri, String label, int parents, int children) {
        static Node of(TopicDetail topic) {
            return new Node(
                    topic.iri(),
                    topic.label(),
                    topic.parents().size(),
                    topic.children().size());
        }
    }

    /** The topics with the most children come first. */
    record Neighbours(List<Node> parents, List<Node> children) {}

    @CheckedTemplate(basePath = "topic")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance node(SchemeView scheme, TopicView topic);

        static native TemplateInstance link(SchemeView scheme, TopicDetail parent, TopicDetail child);
    }

    GraphPages(SchemeViews schemes, TopicLookup topics) {
        this.schemes = schemes;
        this.topics = topics;
    }

    @GET
    @Path("neighbours")
    public Uni<Neighbours> neighbours(
            @RestPath String scheme, @RestQuery @Nullable String version, @RestQuery @DefaultValue("") String iri) {
        return schemes.open(scheme, version)
                .chain(view -> topics.described(view, iri)
                        .chain(topic -> Uni.combine()
                                .all()
                                .unis(nodes(view, topic.parents()), nodes(view, topic.children()))
                                .with(Neighbours::new)));
    }

    /** For each key topic of the branch, the IRIs on a way down to it. */
    @GET
    @Path("key-topics")
    public Uni<List<List<String>>> keyTopics(
            @RestPath String scheme, @RestQuery @Nullable String version, @RestQuery @DefaultValue("") String iri) {
        return schemes.open(scheme, version)
                .chain(view -> topics.relatives(view, iri, Relation.KEY_TOPICS, KEY_TOPICS)
                        .chain(page -> Calls.each(
                                page.topics(),
                                key -> topics.pathsToRoots(view, key.iri(), PATHS_TRIED)
                                        .map(paths -> wayDown(iri, key, paths)))));
    }

    @GET
    @Path("node")
    @Produces(MediaType.TEXT_HTML)
    public Uni<TemplateInstance> node(
            @RestPath String scheme, @RestQuery @Nullable String version, @RestQuery @DefaultValue("") String iri) {
        return schemes.open(scheme, version)
                .chain(view -> topics.described(view, iri).map(topic -> Templates.node(view, TopicView.of(topic))));
    }

    @GET
    @Path("link")
    @Produces(MediaType.TEXT_HTML)
    public Uni<TemplateInstance> link(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @DefaultValue("") String parent,
            @RestQuery @DefaultValue("") String child) {
        return schemes.open(scheme, version)
                .chain(view -> Uni.combine()
                        .all()
                        .unis(topics.described(view, parent), topics.described(view, child))
                        .with((upper, lower) -> Templates.link(view, upper, lower)));
    }

    private Uni<List<Node>> nodes(SchemeView scheme, List<TopicName> names) {
        return topics.details(scheme, names.stream().map(TopicName::iri))
                .map(details -> details.values().stream()
                        .map(Node::of)
                        .sorted(comparingInt(node -> -node.children()))
                        .toList());
    }

    /** If none of the paths passes the topic, the key topic is given alone, and is marked once somebody comes by it. */
    private static List<String> wayDown(String from, TopicName key, List<TopicPath> upwards) {
        var way = new ArrayList<>(upwards.stream()
                .map(path -> path.topics().stream().map(TopicName::iri).toList())
                .filter(path -> path.contains(from))
                .map(path -> path.subList(0, path.indexOf(from)))
                .min(comparingInt(List::size))
                .orElse(List.of(key.iri())));
        Collections.reverse(way);
        return way;
    }
}
