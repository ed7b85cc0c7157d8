package org.topicary.classifier.collection;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.analytics.corpus.IndexedVolume;
import org.topicary.classifier.model.ModelUser;
import org.topicary.classifier.model.ServedModels;
import org.topicary.contracts.Roles;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.PaperPage;
import org.topicary.contracts.collection.Removal;
import org.topicary.contracts.collection.Volume;
import org.topicary.contracts.collection.VolumeKind;
import org.topicary.contracts.collection.VolumePage;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.Page;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.job.Jobs;
import org.topicary.platform.release.ServedReleases;

@Path("/api/v1/collections")
class CollectionResource {
    private static final String EXPECTED_PAPERS =
            "With expectedPapers, any other number of papers is a conflict, and nothing is deleted.";

    private static final String PIN =
            "Pins the model that tags it from now on: name@version, name for whichever version is the latest, or untrained";

    private final Catalogue catalogue;
    private final Corpora corpora;
    private final Papers papers;
    private final ServedReleases served;

    private final ServedModels models;
    private final Blobs blobs;
    private final Jobs jobs;
    private final CurrentIdentityAssociation caller;

    CollectionResource(
            Catalogue catalogue,
            Corpora corpora,
            Papers papers,
            ServedReleases served,
            ServedModels models,
            Blobs blobs,
            Jobs jobs,
            CurrentIdentityAssociation caller) {
        this.catalogue = catalogue;
        this.corpora = corpora;
        this.papers = papers;
        this.served = served;

        this.models = models;
        this.blobs = blobs;
        this.jobs = jobs;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Your collections, and then the published ones")
    public Uni<List<PaperCollection>> collections() {
        return catalogue.all();
    }

    @GET
    @Path("{collection}")
    @Operation(summary = "A collection, by name or id")
    public Uni<PaperCollection> collection(@RestPath String collection) {
        return catalogue.find(collection).map(Held::view);
    }

    @POST
    @Path("{collection}/papers")
    @RolesAllowed(Roles.PUBLISHER)
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Starts a job that adds the papers in the body to your collection, which it makes if need be, and tags them",
            description =
                    "With create=true, a name that you have used is a conflict. With volume, new papers join that file's volume.")
    public RestResponse<Job> addPapers(
            @RestPath String collection,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String mode,
            @RestQuery @Parameter(description = PIN) @Nullable String model,
            @RestQuery @DefaultValue(UploadReader.UNNAMED) String fileName,
            @RestQuery @Nullable String volume,
            @RestQuery @DefaultValue("false") String create,
            InputStream file)
            throws IOException {
        String me = caller.getIdentity().getPrincipal().getName();
        Optional<Held> held =
                catalogue.findToAddTo(Catalogue.checkedName(collection)).await().indefinitely();
        boolean mustBeNew = QueryParameters.yesOrNo("create", create);
        if (mustBeNew && held.isPresent()) {
            throw Catalogue.nameTaken(held.get().view().name());
        }
        if (scheme != null) {
            served.resolve(scheme, null).await().indefinitely();
        } else if (mode != null || model != null) {
            throw ProblemCode.INVALID_INPUT.because(
                    "A " + (mode != null ? "mode" : "model") + " goes with a scheme. Name that too.");
        }
        String owner = held.map(Held::owner).orElse(me);
        var input = new AddJob.Input(
                held.map(Held::id).orElse(null),
                held.map(found -> found.view().name()).orElse(collection),
                owner,
                fileName,
                scheme,
                mode(mode),
                scheme == null || model == null ? null : pin(scheme, model, owner),
                volume == null ? null : fileVolume(collection, held, volume),
                mustBeNew);
        return Jobs.accepted(
                jobs.submit(AddJob.KIND, me, input, blobs.write(file)).await().indefinitely());
    }

    @PUT
    @Path("{collection}/taggings/{scheme}")
    @RolesAllowed(Roles.PUBLISHER)
    @Operation(summary = "Starts a job that tags your collection with a scheme, now and after each of its releases")
    public RestResponse<Job> tagCollection(
            @RestPath String collection,
            @RestPath String scheme,
            @RestQuery @Nullable String mode,
            @RestQuery @Parameter(description = PIN) @Nullable String model,
            @RestQuery @Parameter(description = "true follows the scheme's model in use again") @DefaultValue("false")
                    String unpin) {
        boolean follow = QueryParameters.yesOrNo("unpin", unpin);
        if (follow && model != null) {
            throw ProblemCode.INVALID_INPUT.because("Either pin a model or unpin, but not both.");
        }
        Held held = catalogue.findToChange(collection).await().indefinitely();
        served.resolve(scheme, null).await().indefinitely();
        String pin = model != null ? pin(scheme, model, held.owner()) : follow ? "" : null;
        var input = new AddJob.Input(
                held.id(), held.view().name(), held.owner(), null, scheme, mode(mode), pin, null, false);
        return Jobs.accepted(
                jobs.submit(AddJob.KIND, caller.getIdentity().getPrincipal().getName(), input, null)
                        .await()
                        .indefinitely());
    }

    @GET
    @Path("{collection}/papers")
    @Operation(summary = "A page of papers. A topic counts with its descendants, unless descendants=false")
    public Uni<PaperPage> papers(
            @RestPath String collection,
            @BeanParam PaperFilter filter,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        return catalogue.find(collection).chain(held -> papers.page(held, filter, Page.of(first, after)));
    }

    @DELETE
    @Path("{collection}/papers")
    @RolesAllowed(Roles.PUBLISHER)
    @Operation(
            summary = "Removes from your collection the papers with these ids, DOIs or keys, or a volume's",
            description = EXPECTED_PAPERS)
    public Uni<Removal> removePapers(
            @RestPath String collection,
            @RestQuery List<String> id,
            @RestQuery @Nullable String volume,
            @RestQuery @Nullable String expectedPapers) {
        return catalogue.findToChange(collection).chain(held -> papers.remove(held, id, volume, count(expectedPapers)));
    }

    @GET
    @Path("{collection}/volumes")
    @Operation(summary = "A page of volumes, which are files or book titles")
    public Uni<VolumePage> volumes(
            @RestPath String collection,
            @RestQuery @Nullable String by,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        VolumeKind kind = by == null ? null : QueryParameters.oneOf("by", by, VolumeKind.class);
        var page = Page.of(first, after);
        return catalogue
                .find(collection)
                .chain(held -> corpora.askAny(held, null, corpus -> {
                    List<IndexedVolume> books = corpus.shelf(kind).books();
                    int shelved = books.stream()
                            .mapToInt(book -> book.volume().papers())
                            .sum();
                    return new VolumePage(
                            page.cut(books).stream().map(IndexedVolume::volume).toList(),
                            books.size(),
                            page.next(books.size()),
                            corpus.size() - shelved);
                }));
    }

    @PUT
    @Path("{collection}/published/{published}")
    @RolesAllowed(Roles.PUBLISHER)
    @Operation(summary = "With true, lets everybody read your collection; with false, only you")
    public Uni<PaperCollection> publishCollection(@RestPath String collection, @RestPath String published) {
        return catalogue
                .findToChange(collection)
                .call(held -> catalogue.publish(held, QueryParameters.yesOrNo("published", published)))
                .chain(held -> collection(held.view().id()));
    }

    @DELETE
    @Path("{collection}")
    @RolesAllowed(Roles.PUBLISHER)
    @Operation(
            summary = "Deletes your collection, with its papers, their topics and its submissions",
            description = EXPECTED_PAPERS)
    public Uni<Removal> deleteCollection(@RestPath String collection, @RestQuery @Nullable String expectedPapers) {
        return catalogue
                .findToChange(collection)
                .chain(held -> catalogue.delete(held, count(expectedPapers)).invoke(() -> corpora.forget(held.id())))
                .map(Removal::new);
    }

    /** The whole name of a volume that is a file. This blocks. */
    private String fileVolume(String collection, Optional<Held> held, String name) {
        Volume volume = corpora.askAny(
                        held.orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                                "You have no collection '" + collection + "', and so no volume to add to.")),
                        null,
                        corpus -> corpus.volume(name).volume())
                .await()
                .indefinitely();
        if (volume.kind() != VolumeKind.FILE) {
            throw ProblemCode.INVALID_INPUT.because(
                    "'" + name + "' is a book title, which papers join by their venue. Name a file, or no volume.");
        }
        return volume.name();
    }

    /** It must be a model that the collection's owner may use, whoever asks. This blocks. */
    private String pin(String scheme, String model, String owner) {
        models.choose(scheme, model, new ModelUser(owner, false, false)).await().indefinitely();
        return model.strip().toLowerCase(Locale.ROOT);
    }

    private static @Nullable Integer count(@Nullable String expectedPapers) {
        return expectedPapers == null
                ? null
                : QueryParameters.between("expectedPapers", expectedPapers, 0, Integer.MAX_VALUE);
    }

    private static @Nullable Mode mode(@Nullable String mode) {
        return mode == null ? null : QueryParameters.oneOf("mode", mode, Mode.class);
    }
}
