package org.topicary.gateway.conference;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.api.ontology.ConferenceBaseRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.conference.NewConferenceBase;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.platform.remote.Clients;

/** An administrator's change of what the IRIs of conferences begin with. */
@Path("/conference-base")
@Produces(MediaType.TEXT_HTML)
class BasePages {
    private final ConferenceBaseRoutes routes = Clients.onBehalf(ConferenceBaseRoutes.class);

    @POST
    public Uni<RestResponse<Void>> change(
            @Context PageRequest visit, @RestForm @Nullable String base, @RestForm @Nullable String expected) {
        visit.require(Roles.ADMIN);
        return routes.changeConferenceBase(
                        new NewConferenceBase(QueryParameters.required("base", base), requireNonNullElse(expected, "")))
                .replaceWith(() -> new Href("/conferences").leave(visit));
    }
}
