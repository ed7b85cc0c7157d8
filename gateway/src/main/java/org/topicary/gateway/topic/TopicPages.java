package org.topicary.gateway.topic;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.gateway.portal.Calls;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.SchemeViews;
import org.topicary.gateway.portal.Topics;
import org.topicary.gateway.portal.Visit;
import org.topicary.platform.request.PortalPage;
import org.topicary.contracts.query.QueryParameters;

/** Ontology-service has resolved these addresses, and found that the visitor wants HTML: see {@link PortalPage}. */
@Path("/schemes/{scheme}/topics")
@Produces(MediaType.TEXT_HTML)
class TopicPages {
    private final SchemeViews schemes;
    private final Topics topics;

    public enum View {
        COMPACT,
        DETAILED,
        GRAPH
    }

    @CheckedTemplate(basePath = "topic")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance topic(
                Visit visit, SchemeView scheme, Profile topic, List<Trail> trails, View view, Rows rows);
    }

    TopicPages(SchemeViews schemes, Topics topics) {
        this.schemes = schemes;
        this.topics = topics;
    }

    @GET
    @Path("{slug:.*}")
    public Uni<TemplateInstance> topic(
            @Context Visit visit,
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @DefaultValue("compact") String view,
            @RestQuery @DefaultValue("1") String page,
            RoutingContext request) {
        View wanted = QueryParameters.oneOf("view", view, View.class);
        int number = QueryParameters.between("page", page, 1, Integer.MAX_VALUE);
        return schemes.open(scheme, version)
                .chain(release -> topics.described(release, PortalPage.subject(request))
                        .map(Profile::of)
                        .chain(topic -> trails(release, topic)
                                .map(trails -> Templates.topic(
                                        visit, release, topic, trails, wanted, Rows.of(topic, number)))));
    }

    private Uni<List<Trail>> trails(SchemeView scheme, Profile topic) {
        return Calls.each(
                topic.parents().stream().limit(Trail.MOST).toList(),
                parent -> topics.pathsToRoots(scheme, parent.iri(), 1).map(paths -> Trail.of(parent, paths)));
    }
}
