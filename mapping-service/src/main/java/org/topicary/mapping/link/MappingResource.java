package org.topicary.mapping.link;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.core.Response;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.topicary.alignment.exchange.AlignmentFormat;
import org.topicary.alignment.exchange.ClassResolver;
import org.topicary.alignment.exchange.MappedScheme;
import org.topicary.alignment.exchange.Sssom;
import org.topicary.api.PageQuery;
import org.topicary.api.mapping.LinkQuery;
import org.topicary.api.mapping.MappingRoutes;
import org.topicary.contracts.Texts;
import org.topicary.contracts.mapping.ExchangeFormat;
import org.topicary.contracts.mapping.LinkPage;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MappingSummary;
import org.topicary.contracts.mapping.TopLink;
import org.topicary.contracts.mapping.TopicMatch;
import org.topicary.contracts.query.Listing;
import org.topicary.platform.access.Visibility;
import org.topicary.platform.translation.LabelTranslation;

class MappingResource implements MappingRoutes {

    private final Mappings mappings;
    private final CurrentReleases ends;
    private final LabelTranslation labels;

    MappingResource(Mappings mappings, CurrentReleases ends, LabelTranslation labels) {
        this.labels = labels;
        this.mappings = mappings;
        this.ends = ends;
    }

    @Override
    @Blocking
    public Uni<List<MappingSummary>> mappings() {
        return Uni.createFrom()
                .item(mappings.all().stream()
                        .filter(mapping ->
                                new MappingKey(mapping.source(), mapping.target()).isSeenBy(Visibility.current()))
                        .toList());
    }

    @Override
    @Blocking
    public Uni<MappingSummary> mapping(String source, String target) {
        return Uni.createFrom().item(mappings.summary(new MappingKey(source, target)));
    }

    @Override
    @Blocking
    public Uni<LinkPage> links(String source, String target, LinkQuery query, PageQuery page) {
        return Uni.createFrom()
                .item(mappings.page(
                        new MappingKey(source, target),
                        filter(source, query, LinkStatus.PROPOSED, LinkStatus.ACCEPTED),
                        page.first(),
                        Texts.optional("after", page.after(), Texts.MAX_LABEL)));
    }

    @Override
    @Blocking
    public Uni<Listing<TopLink>> network(String source, String target, int first) {
        var pair = new MappingKey(source, target);
        mappings.require(pair);
        List<TopLink> all = MappingNetwork.of(
                ends.of(pair), mappings.links(pair, LinkFilter.of(LinkStatus.PROPOSED, LinkStatus.ACCEPTED)));
        return Uni.createFrom().item(new Listing<>(all.stream().limit(first).toList(), all.size(), null));
    }

    @Override
    public Response exportMapping(
            String source, String target, LinkQuery query, ExchangeFormat format, String license) {
        var pair = new MappingKey(source, target);
        boolean sssom = format == ExchangeFormat.SSSOM;
        mappings.require(pair);
        List<MappingLink> links =
                labels.translate(mappings.links(pair, filter(source, query, LinkStatus.ACCEPTED, LinkStatus.REJECTED)));
        return Response.ok(
                        sssom
                                ? Sssom.write(withBase(source), withBase(target), license, links)
                                : AlignmentFormat.write(withBase(source), withBase(target), links),
                        (sssom ? "text/tab-separated-values" : "application/rdf+xml") + ";charset=utf-8")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + source + "-" + target + (sssom ? ".sssom.tsv" : ".rdf") + "\"")
                .build();
    }

    @Override
    @Blocking
    public Uni<List<TopicMatch>> matches(String scheme, String topic) {
        ClassResolver classes = ends.classes(scheme);
        return Uni.createFrom()
                .item(mappings.matches(scheme, List.of(classes.iri(topic))).get(0));
    }

    private static MappedScheme withBase(String scheme) {
        return new MappedScheme(scheme, Visibility.current().base(scheme).orElse(MappedScheme.PLACEHOLDER));
    }

    /** The usual statuses are those that are meant where none is named, unless the best of each class are asked for. */
    private LinkFilter filter(String source, LinkQuery query, LinkStatus... usual) {
        Set<LinkStatus> otherwise =
                query.top() == null ? Set.of(usual) : EnumSet.complementOf(EnumSet.of(LinkStatus.REJECTED));
        return new LinkFilter(
                query.status().isEmpty() ? otherwise : Set.copyOf(query.status()),
                query.top(),
                query.stale(),
                query.topic() == null ? null : ends.classes(source).iri(query.topic()));
    }
}
