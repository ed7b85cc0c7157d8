package org.topicary.ontology.conference.publish;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.conference.ConferenceOptions;
import org.topicary.contracts.conference.Publication;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;
import org.topicary.ontology.conference.store.ConferenceSettings;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.job.Jobs;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.request.PublicOrigin;

/** Its methods block. */
@Path("/api/v1/conferences/{conference}")
@Blocking
class PublishResource {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

    private final StagedUploads stage;
    private final DirectoryStore directories;
    private final PublishedConferenceEditor changes;
    private final ServedReleases served;
    private final ConferenceSettings settings;
    private final Jobs jobs;
    private final Blobs blobs;
    private final SecurityIdentity caller;

    PublishResource(
            StagedUploads stage,
            DirectoryStore directories,
            PublishedConferenceEditor changes,
            ServedReleases served,
            ConferenceSettings settings,
            Jobs jobs,
            Blobs blobs,
            SecurityIdentity caller) {
        this.stage = stage;
        this.directories = directories;
        this.changes = changes;
        this.served = served;
        this.settings = settings;
        this.jobs = jobs;
        this.blobs = blobs;
        this.caller = caller;
    }

    @POST
    @Path("staged")
    @RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Starts a job that stages the body, an EasyChair export or an RDF dump, and gives its report")
    public RestResponse<Job> stageConference(
            @RestPath String conference,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String title,
            @RestQuery @Nullable String series,
            @RestQuery @Nullable String start,
            @RestQuery @Nullable String end,
            @RestQuery List<String> accept,
            @RestQuery @DefaultValue("upload") String fileName,
            InputStream file)
            throws IOException {
        if (!NAME.matcher(conference).matches()) {
            throw ProblemCode.INVALID_INPUT.because(
                    "'" + conference
                            + "' cannot be a conference's name. Use up to 64 letters, digits, hyphens and underscores, as in eswc2026.");
        }
        var options = new ConferenceOptions(
                Texts.optional("scheme", scheme, Texts.MAX_LABEL),
                Texts.optional("title", title, Texts.MAX_LABEL),
                Texts.optional("series", series, Texts.MAX_LABEL),
                day("start", start),
                day("end", end),
                accept);
        var input = new StageJob.Input(
                conference, StagedUploads.User.of(caller), fileName, options, scheme(conference, options.scheme()));
        return Jobs.accepted(jobs.submit(StageJob.KIND, input.user().id(), input, blobs.write(file))
                .await()
                .indefinitely());
    }

    @GET
    @Path("staged")
    @RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
    @Operation(summary = "The report of the latest upload")
    public Uni<StagingReport> stagedConference(@RestPath String conference) {
        return stage.report(conference, StagedUploads.User.of(caller));
    }

    @DELETE
    @Path("staged")
    @RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
    @Operation(
            summary =
                    "Discards the latest upload. What is published stays. With `staged`, only if that is still the id of its report")
    public Uni<StagingReport> discardConference(@RestPath String conference, @RestQuery @Nullable String staged) {
        return stagedConference(conference).call(report -> {
            if (staged != null && !staged.equals(report.id())) {
                throw StagedUploads.replaced(conference);
            }
            return stage.discard(report);
        });
    }

    @POST
    @Path("publication")
    @RolesAllowed(Roles.EDITOR)
    @Operation(
            summary =
                    "Starts a job that publishes the latest upload. With `staged`, only if that is still the id of its report")
    public RestResponse<Job> publishConference(
            @RestPath String conference, @RestQuery @Nullable String staged, RoutingContext http) {
        StagingReport report = stagedConference(conference).await().indefinitely();
        if (staged != null && !staged.equals(report.id())) {
            throw StagedUploads.replaced(conference);
        } else if (!report.publishable()) {
            throw ProblemCode.CONFLICT.because(
                    "The report of '" + conference + "' has errors. Mend the files, and add them again. The first is: "
                            + report.remarks().get(0).message());
        }
        return Jobs.accepted(jobs.submit(
                        PublishJob.KIND,
                        caller.getPrincipal().getName(),
                        new PublishJob.Input(report, PublicOrigin.of(http.request())),
                        null)
                .await()
                .indefinitely());
    }

    @DELETE
    @Path("publication")
    @RolesAllowed(Roles.EDITOR)
    @Operation(
            summary =
                    "Withdraws a conference from every page, dump and query. Its latest upload stays staged. With `publication`, only if that is still the id of its publication")
    public Publication withdrawConference(@RestPath String conference, @RestQuery @Nullable String publication) {
        return changes.withdraw(conference, publication);
    }

    /** The named one, or else the one that it is published with, or else the default if that is loaded. */
    private @Nullable String scheme(String conference, @Nullable String named) {
        return named != null
                ? served.resolve(named, null).await().indefinitely().scheme()
                : directories
                        .latest()
                        .find(conference)
                        .map(edition -> edition.content().scheme())
                        .or(() -> served.all().stream()
                                .map(Release::scheme)
                                .filter(settings.scheme()::equals)
                                .findFirst())
                        .orElse(null);
    }

    private static @Nullable String day(String name, @Nullable String text) {
        try {
            return text == null || text.isBlank()
                    ? null
                    : LocalDate.parse(text.strip()).toString();
        } catch (DateTimeException e) {
            throw ProblemCode.INVALID_INPUT.because("'" + name + "' must be a day such as 2026-05-31.");
        }
    }
}
