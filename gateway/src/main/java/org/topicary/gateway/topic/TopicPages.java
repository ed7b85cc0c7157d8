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
import org.topicary.api.Between;
import org.topicary.gateway.portal.Calls;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.SchemeViews;
import org.topicary.gateway.portal.TopicLookup;
import org.topicary.platform.request.PortalPage;

/** Ontology-service has resolved these addresses, and found that the visitor wants HTML: see {@link PortalPage}. */
@Path("/schemes/{scheme}/topics")
@Produces(MediaType.TEXT_HTML)
class TopicPages {
    private final SchemeViews schemes;
    private final TopicLookup topics;

    public enum View {
        COMPACT,
        DETAILED,
        GRAPH
    }

    @CheckedTemplate(basePath = "topic")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance topic(
                PageRequest visit,
                SchemeView scheme,
                TopicView topic,
                List<Breadcrumbs> trails,
                View view,
                RelationRows rows);
    }

    TopicPages(SchemeViews schemes, TopicLookup topics) {
        this.schemes = schemes;
        this.topics = topics;
    }

    @GET
    @Path("{slug:.*}")
    public Uni<TemplateInstance> topic(
            @Context PageRequest visit,
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @DefaultValue("compact") View view,
            @RestQuery @DefaultValue("1") @Between(min = 1) int page,
            RoutingContext request) {

        return schemes.open(scheme, version)
                .chain(release -> topics.described(release, PortalPage.subject(request))
                        .map(TopicView::of)
                        .chain(topic -> trails(release, topic)
                                .map(trails -> Templates.topic(
                                        visit, release, topic, trails, view, RelationRows.of(topic, page)))));
    }

    private Uni<List<Breadcrumbs>> trails(SchemeView scheme, TopicView topic) {
        return Calls.each(
                topic.parents().stream().limit(Breadcrumbs.MOST).toList(),
                parent -> topics.pathsToRoots(scheme, parent.iri(), 1).map(paths -> Breadcrumbs.of(parent, paths)));
    }
}
