package org.topicary.mapping.run;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.alignment.Mapper;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.mapping.MappingFile;
import org.topicary.contracts.mapping.MappingOptions;
import org.topicary.mapping.link.CurrentReleases;
import org.topicary.mapping.link.MappingKey;
import org.topicary.platform.job.Jobs;

@Path("/api/v1")
@RolesAllowed(Roles.EDITOR)
class RunResource {
    private final Jobs jobs;
    private final MappingFiles files;
    private final CurrentReleases ends;
    private final SecurityIdentity caller;

    RunResource(Jobs jobs, MappingFiles files, CurrentReleases ends, SecurityIdentity caller) {
        this.jobs = jobs;
        this.files = files;
        this.ends = ends;
        this.caller = caller;
    }

    @POST
    @Path("mapping-files")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Stores the body, a table of individuals or a reference, for runs to name by its id")
    public MappingFile addMappingFile(@RestQuery @DefaultValue("upload") String fileName, InputStream file)
            throws IOException {
        return files.add(Texts.required("fileName", fileName, Texts.MAX_LABEL), file);
    }

    @POST
    @Path("mappings/{source}/{target}/runs")
    @Operation(
            summary =
                    "Starts a job that maps one scheme to another, in place of the last run and keeping all decisions")
    public RestResponse<Job> runMapping(
            @RestPath String source, @RestPath String target, @Nullable MappingOptions given) {
        MappingOptions options = requireNonNullElse(given, MappingOptions.DEFAULTS);
        MappingKey pair = ends.of(new MappingKey(source, target)).pair();
        Mapper.check(options);
        Stream.of(options.sourceIndividuals(), options.targetIndividuals(), options.reference())
                .filter(Objects::nonNull)
                .forEach(files::find);
        return Jobs.accepted(
                jobs.submit(RunJob.KIND, caller.getPrincipal().getName(), new RunJob.Input(pair, options), null)
                        .await()
                        .indefinitely());
    }
}
