package org.topicary.mapping.link;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.alignment.exchange.LinkFiles;
import org.topicary.api.mapping.DecisionRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.mapping.DecisionReport;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.contracts.mapping.NewLink;
import org.topicary.formats.Unpacker;
import org.topicary.platform.limit.Limits;

@RolesAllowed(Roles.EDITOR)
@Blocking
class DecisionResource implements DecisionRoutes {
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

    @Override
    public Uni<MappingLink> acceptLink(String id, @Nullable MatchRelation relation, @Nullable String seen) {
        return Uni.createFrom().item(decisions.decide(id, true, relation, seen, editor()));
    }

    @Override
    public Uni<MappingLink> rejectLink(String id, @Nullable String seen) {
        return Uni.createFrom().item(decisions.decide(id, false, null, seen, editor()));
    }

    @Override
    public Uni<MappingLink> addLink(String source, String target, @Nullable String seen, NewLink link) {
        return Uni.createFrom()
                .item(decisions.add(
                        current.of(new MappingKey(source, target)), Texts.given("body", link), seen, editor()));
    }

    @Override
    public Uni<DecisionReport> acceptProposedLinks(
            String source, String target, double minScore, @Nullable Integer count) {
        var pair = new MappingKey(source, target);
        mappings.require(pair);
        return Uni.createFrom()
                .item(new DecisionReport(decisions.acceptProposed(pair, minScore, count, editor()), 0, List.of()));
    }

    @Override
    public Uni<DecisionReport> importMapping(
            String source, String target, String fileName, boolean skipUnknown, InputStream file) {
        ReleasePair ends = current.of(new MappingKey(source, target));
        var notes = new ArrayList<String>();
        var files = new LinkFiles(ends.source(), ends.target(), skipUnknown);
        new Unpacker(limits.manuscript().asLongValue(), notes::add).forEachFile(fileName, file, files::read);
        List<LinkFiles.Found> links = files.links();
        decisions.state(ends, links, editor()).ifPresent(notes::add);
        int accepted = (int) links.stream().filter(LinkFiles.Found::accepted).count();
        return Uni.createFrom().item(new DecisionReport(accepted, links.size() - accepted, notes));
    }

    private String editor() {
        return caller.getPrincipal().getName();
    }
}
