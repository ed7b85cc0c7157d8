package org.topicary.gateway.conference;

import static java.util.Objects.requireNonNullElse;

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
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.DuplicatePage;
import org.topicary.contracts.conference.NewMerge;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.services.ConferenceClient;
import org.topicary.gateway.services.QueryMap;
import org.topicary.gateway.services.Service;
import org.topicary.scheme.Iris;

@Path("/duplicates")
@Produces(MediaType.TEXT_HTML)
class DuplicatePages {
    private static final Href HOME = new Href("/duplicates");

    private final ConferenceClient conferences;

    @CheckedTemplate(basePath = "conference")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance duplicates(
                PageRequest visit, DuplicatePage page, String status, String kind, Href anyStatus, Href anyKind);
    }

    DuplicatePages(@RestClient ConferenceClient conferences) {
        this.conferences = conferences;
    }

    @GET
    public Uni<TemplateInstance> duplicates(
            @Context PageRequest visit,
            @RestQuery @DefaultValue("proposed") String status,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String after) {
        var asking = new QueryMap()
                .with("status", status)
                .with("kind", kind)
                .with("first", ConferencePages.PER_PAGE)
                .with("after", after);
        return Service.ONTOLOGY
                .call(conferences.duplicates(visit.as(Roles.EDITOR), asking.query()))
                .map(page -> Templates.duplicates(
                        visit,
                        page,
                        status,
                        requireNonNullElse(kind, ""),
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
            @RestForm @Nullable String expectedStatus) {
        String editor = visit.as(Roles.EDITOR);
        return Service.ONTOLOGY
                .call(
                        merge != null
                                ? conferences.accept(editor, merge, expectedStatus)
                                : conferences.separate(
                                        editor, QueryParameters.required("separate", separate), expectedStatus))
                .replaceWith(HOME.with("status", status).with("kind", kind)::redirect);
    }

    /** The other may be given by its address, as a browser copies it. */
    @POST
    @Path("new")
    public Uni<RestResponse<Void>> merge(
            @Context PageRequest visit, @RestForm String kind, @RestForm String kept, @RestForm String other) {
        var merge = new NewMerge(
                QueryParameters.oneOf("kind", QueryParameters.required("kind", kind), AgentKind.class),
                kept,
                Iris.decode(Iris.slug(QueryParameters.required("other", other).strip())));
        return Service.ONTOLOGY
                .call(conferences.merge(visit.as(Roles.EDITOR), merge))
                .map(pair -> new Href("/" + pair.kind().section())
                        .below(pair.kept().id())
                        .redirect());
    }
}
