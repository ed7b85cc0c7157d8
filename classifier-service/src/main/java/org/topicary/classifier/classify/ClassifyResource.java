package org.topicary.classifier.classify;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.model.ModelUser;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Paper;
import org.topicary.platform.work.Workers;

@Path("/api/v1/schemes/{scheme}/classify")
class ClassifyResource {
    /** RFC 7240, section 4.3. */
    private static final Pattern WAIT = Pattern.compile("\\bwait *= *0*([1-9]\\d?)\\b");

    private final Taggers taggers;
    private final Manuscripts manuscripts;
    private final Workers workers;
    private final CurrentIdentityAssociation caller;

    ClassifyResource(Taggers taggers, Manuscripts manuscripts, Workers workers, CurrentIdentityAssociation caller) {
        this.caller = caller;
        this.taggers = taggers;
        this.manuscripts = manuscripts;
        this.workers = workers;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "The topics of the one paper in the body, which may be in any supported format")
    @RequestBody(
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Paper.class)),
                @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM)
            })
    public Uni<Classification> classify(
            @RestPath String scheme,
            @BeanParam OptionParameters options,
            @RestQuery @DefaultValue("body") String fileName,
            @HeaderParam("Prefer")
                    @Parameter(description = "wait=N shortens the wait for a scheme's label vectors to N seconds")
                    @Nullable
                    String prefer,
            byte[] paper) {
        ClassifyOptions parsed = options.parse();
        return caller.getDeferredIdentity()
                .chain(identity -> taggers.of(scheme, parsed, ModelUser.of(identity), patience(prefer)))
                .chain(tagger -> workers.run(() -> tagger.classify(manuscripts.readOne(fileName, paper))));
    }

    private static Duration patience(@Nullable String prefer) {
        Matcher wait = WAIT.matcher(requireNonNullElse(prefer, ""));
        return wait.find() ? Duration.ofSeconds(Integer.parseInt(wait.group(1))) : Taggers.PATIENCE;
    }
}
