package org.topicary.cli.mapping;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.topicary.api.mapping.LinkQuery;
import org.topicary.api.mapping.MappingRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Pages;
import org.topicary.cli.terminal.Csv;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Constants;
import org.topicary.contracts.mapping.ExchangeFormat;
import org.topicary.contracts.mapping.Facet;
import org.topicary.contracts.mapping.FacetValue;
import org.topicary.contracts.mapping.LinkEnd;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingLink;

/** The ways to print links. */
enum LinkFormat {
    TABLE,
    CSV,
    SSSOM,
    ALIGNMENT;

    void print(Api api, SchemePair pair, LinkQuery query, String license) {
        switch (this) {
            case TABLE -> table(links(api, pair, query));
            case CSV -> csv(links(api, pair, query));
            case SSSOM, ALIGNMENT ->
                Terminal.printData(api.text(
                                MappingRoutes.class,
                                routes -> routes.exportMapping(
                                        pair.source, pair.target, query, ExchangeFormat.valueOf(name()), license))
                        .replaceFirst("\n\\z", ""));
        }
    }

    static void table(List<MappingLink> links) {
        var rows = new ArrayList<>(List.of(List.of("link", "source", "relation", "target", "score", "status", "")));
        links.forEach(link -> rows.add(List.of(
                link.id(),
                name(link.source()),
                link.target() == null ? "no counterpart" : Constants.slug(link.relation()),
                link.target() == null ? "" : name(link.target()),
                link.score() == null ? "" : String.format(Locale.ROOT, "%.2f", link.score()),
                Constants.slug(link.status()),
                requireNonNullElse(link.stale(), ""))));
        Terminal.table(rows);
    }

    /** A row for each link, and so none for a class without a counterpart. An accepted link that no run has scored has 1. */
    private static void csv(List<MappingLink> links) {
        List<Facet> facets = links.stream()
                .flatMap(link -> link.facets().stream())
                .map(FacetValue::facet)
                .distinct()
                .sorted()
                .toList();
        row(
                Stream.of("source", "target", "score", "relation", "status", "source_label", "target_label", "link"),
                facets.stream().map(Constants::slug));
        for (MappingLink link : links) {
            if (link.target() != null) {
                Map<Facet, String> scores =
                        link.facets().stream().collect(toMap(FacetValue::facet, facet -> number(facet.value())));
                row(
                        Stream.of(
                                link.source().id(),
                                link.target().id(),
                                link.score() != null
                                        ? number(link.score())
                                        : link.status() == LinkStatus.ACCEPTED ? "1" : "",
                                Constants.slug(link.relation()),
                                Constants.slug(link.status()),
                                link.source().label(),
                                link.target().label(),
                                link.id()),
                        facets.stream().map(facet -> scores.getOrDefault(facet, "")));
            }
        }
    }

    private static List<MappingLink> links(Api api, SchemePair pair, LinkQuery query) {
        return Pages.all(
                api, MappingRoutes.class, (routes, range) -> routes.links(pair.source, pair.target, query, range));
    }

    private static void row(Stream<String> fixed, Stream<String> facets) {
        Csv.row(Stream.concat(fixed, facets).toArray(String[]::new));
    }

    private static String name(LinkEnd end) {
        return end.id().equals(end.iri()) ? end.label() : end.id() + " " + end.label();
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }
}
