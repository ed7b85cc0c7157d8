package org.topicary.gateway.conference;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.ontology.DuplicateRoutes;
import org.topicary.contracts.Constants;
import org.topicary.contracts.Roles;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.conference.DuplicatePage;
import org.topicary.contracts.conference.NewMerge;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.platform.remote.Clients;
import org.topicary.scheme.Iris;

@Path("/duplicates")
@Produces(MediaType.TEXT_HTML)
class DuplicatePages {
    private static final Href HOME = new Href("/duplicates");

    private final DuplicateRoutes routes = Clients.onBehalf(DuplicateRoutes.class);

    @CheckedTemplate(basePath = "conference")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance duplicates(
                PageRequest visit, DuplicatePage page, String status, String kind, Href anyStatus, Href anyKind);
    }

    @GET
    public Uni<TemplateInstance> duplicates(
            @Context PageRequest visit,
            @RestQuery @DefaultValue("proposed") DuplicateStatus status,
            @RestQuery @Nullable AgentKind kind,
            @RestQuery @Nullable String after) {
        visit.require(Roles.EDITOR);

        return routes.duplicates(status, kind, new PageQuery(ConferencePages.PER_PAGE, after))
                .map(page -> Templates.duplicates(
                        visit,
                        page,
                        Constants.slug(status),
                        kind == null ? "" : Constants.slug(kind),
                        HOME.with("kind", kind),
                        HOME.with("status", status)));
    }

    @POST
    public Uni<RestResponse<Void>> decide(
            @Context PageRequest visit,
            @RestQuery @Nullable String status,
            @RestQuery @Nullable String kind,
            @RestForm @Nullable String merge,
            @RestForm @Nullable String separate,
            @RestForm @Nullable DuplicateStatus expectedStatus) {
        visit.require(Roles.EDITOR);
        return (merge != null
                        ? routes.mergeDuplicate(merge, expectedStatus)
                        : routes.separateDuplicate(QueryParameters.required("separate", separate), expectedStatus))
                .replaceWith(HOME.with("status", status).with("kind", kind)::redirect);
    }

    /** The other may be given by its address, as a browser copies it. */
    @POST
    @Path("new")
    public Uni<RestResponse<Void>> merge(
            @Context PageRequest visit, @RestForm String kind, @RestForm String kept, @RestForm String other) {
        visit.require(Roles.EDITOR);
        var merge = new NewMerge(
                QueryParameters.oneOf("kind", QueryParameters.required("kind", kind), AgentKind.class),
                kept,
                Iris.decode(Iris.slug(QueryParameters.required("other", other).strip())));
        return routes.mergeAgents(merge)
                .map(pair -> new Href("/" + pair.kind().section())
                        .below(pair.kept().id())
                        .redirect());
    }
}
