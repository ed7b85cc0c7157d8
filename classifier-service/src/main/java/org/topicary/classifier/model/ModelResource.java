package org.topicary.classifier.model;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.model.ModelDetail;
import org.topicary.contracts.model.ModelUse;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.platform.release.ServedReleases;

/** In these routes a model is {@code name@version}, or its name alone for the latest version. */
@Path("/api/v1/models")
class ModelResource {
    private final ModelStore store;
    private final ServedModels models;
    private final ServedReleases releases;
    private final CurrentIdentityAssociation caller;

    ModelResource(ModelStore store, ServedModels models, ServedReleases releases, CurrentIdentityAssociation caller) {
        this.store = store;
        this.models = models;
        this.releases = releases;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "All versions of your own and of the published models, by name and with the latest first")
    public Uni<List<ModelVersion>> models(@RestQuery @Nullable String scheme) {
        return caller.getDeferredIdentity()
                .map(ModelUser::of)
                .chain(user -> models.list()
                        .map(list -> list.usable(user)
                                .filter(model ->
                                        scheme == null || model.scheme().equals(scheme))
                                .map(model -> model.shownTo(user))
                                .toList()));
    }

    @GET
    @Path("{model}")
    @Operation(summary = "One version of a model, with the report of its training")
    public Uni<ModelDetail> model(@RestPath String model) {
        return caller.getDeferredIdentity().chain(identity -> store.detail(model, ModelUser.of(identity)));
    }

    @POST
    @Path("{model}/use")
    @RolesAllowed(Roles.EDITOR)
    @Operation(
            summary =
                    "Makes a version the default for its scheme, which publishes it. The model untrained needs a scheme")
    public ModelUse useModel(
            @RestPath String model,
            @RestQuery @Nullable String scheme,
            @RestQuery @Parameter(description = "Fails with a conflict unless this is the model in use") @Nullable
                    String expected) {
        if (scheme != null) {
            releases.resolve(scheme, null).await().indefinitely();
        }
        return store.use(model, scheme, expected, user());
    }

    @PUT
    @Path("{model}/published/{published}")
    @RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
    @Operation(summary = "Lets anyone see all versions of your model and tag with them, or takes that back")
    public ModelVersion publishModel(@RestPath String model, @RestPath String published) {
        return store.publish(model, QueryParameters.yesOrNo("published", published), user());
    }

    @PUT
    @Path("{model}/threshold/{threshold}")
    @RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
    @Operation(summary = "Sets the score from which a version of your model gives a topic")
    public ModelVersion setModelThreshold(@RestPath String model, @RestPath String threshold) {
        return store.setThreshold(model, QueryParameters.fraction("threshold", threshold), user());
    }

    @DELETE
    @Path("{model}")
    @RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
    @Operation(summary = "Deletes one version of your model or, by its name alone, all of them")
    public List<ModelVersion> deleteModel(@RestPath String model) {
        return store.delete(model, user());
    }

    private ModelUser user() {
        return ModelUser.of(caller.getIdentity());
    }
}
