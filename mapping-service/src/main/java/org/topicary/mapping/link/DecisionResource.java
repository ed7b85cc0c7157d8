package org.topicary.mapping.link;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.alignment.exchange.LinkFiles;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.mapping.DecisionReport;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.contracts.mapping.NewLink;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.formats.Unpacker;
import org.topicary.platform.limit.Limits;

@Path("/api/v1")
@RolesAllowed(Roles.EDITOR)
class DecisionResource {
    private static final String SEEN =
            "The link's status and relation as you saw them, such as proposed-exact, or absent. It is a conflict if they have changed";

    private final LinkDecisions decisions;
    private final Mappings mappings;
    private final CurrentReleases current;
    private final Limits limits;
    private final SecurityIdentity caller;

    DecisionResource(
            LinkDecisions decisions,
            Mappings mappings,
            CurrentReleases current,
            Limits limits,
            SecurityIdentity caller) {
        this.decisions = decisions;
        this.mappings = mappings;
        this.current = current;
        this.limits = limits;
        this.caller = caller;
    }

    @POST
    @Path("mapping-links/{id}/accept")
    @Operation(summary = "Accepts a link, with the relation that it has or with another")
    public MappingLink acceptLink(
            @RestPath String id,
            @RestQuery @Nullable String relation,
            @RestQuery @Parameter(description = SEEN) @Nullable String seen) {
        return decisions.decide(
                id,
                true,
                relation == null ? null : QueryParameters.oneOf("relation", relation, MatchRelation.class),
                seen,
                editor());
    }

    @POST
    @Path("mapping-links/{id}/reject")
    @Operation(summary = "Rejects a link, so that no run proposes it again")
    public MappingLink rejectLink(
            @RestPath String id, @RestQuery @Parameter(description = SEEN) @Nullable String seen) {
        return decisions.decide(id, false, null, seen, editor());
    }

    @POST
    @Path("mappings/{source}/{target}/links")
    @Operation(summary = "Adds an accepted link, or says that a class has no counterpart")
    public MappingLink addLink(
            @RestPath String source,
            @RestPath String target,
            @RestQuery @Parameter(description = SEEN) @Nullable String seen,
            NewLink link) {
        return decisions.add(current.of(new MappingKey(source, target)), Texts.given("body", link), seen, editor());
    }

    @POST
    @Path("mappings/{source}/{target}/accept-proposed")
    @Operation(summary = "Accepts every proposed link from a score up, if their count is still the one given")
    public DecisionReport acceptProposedLinks(
            @RestPath String source,
            @RestPath String target,
            @RestQuery @DefaultValue("0") String minScore,
            @RestQuery @Schema(type = SchemaType.INTEGER) @Nullable String count) {
        var pair = new MappingKey(source, target);
        mappings.require(pair);
        return new DecisionReport(
                decisions.acceptProposed(
                        pair,
                        QueryParameters.fraction("minScore", minScore),
                        count == null ? null : QueryParameters.between("count", count, 0, Integer.MAX_VALUE),
                        editor()),
                0,
                List.of());
    }

    @POST
    @Path("mappings/{source}/{target}/import")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Takes the links in the body as decisions: SSSOM, an OAEI alignment, or a table of source and target")
    public DecisionReport importMapping(
            @RestPath String source,
            @RestPath String target,
            @RestQuery @DefaultValue("upload") String fileName,
            @RestQuery @DefaultValue("false") String skipUnknown,
            InputStream file) {
        ReleasePair ends = current.of(new MappingKey(source, target));
        var notes = new ArrayList<String>();
        var files = new LinkFiles(ends.source(), ends.target(), QueryParameters.yesOrNo("skipUnknown", skipUnknown));
        new Unpacker(limits.manuscript().asLongValue(), notes::add).forEachFile(fileName, file, files::read);
        List<LinkFiles.Found> links = files.links();
        decisions.state(ends, links, editor()).ifPresent(notes::add);
        int accepted = (int) links.stream().filter(LinkFiles.Found::accepted).count();
        return new DecisionReport(accepted, links.size() - accepted, notes);
    }

    private String editor() {
        return caller.getPrincipal().getName();
    }
}
