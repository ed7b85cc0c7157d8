package org.topicary.gateway.mapping;

import io.smallrye.mutiny.Uni;
import org.topicary.api.mapping.MappingRoutes;
import org.topicary.contracts.mapping.MappingSummary;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.SchemeViews;
import org.topicary.scheme.Iris;

/** A mapping, the current releases of its schemes, and the addresses of its pages. */
public record MappingView(MappingSummary summary, SchemeView source, SchemeView target) {
    public Href home() {
        return page(source.id(), target.id(), "");
    }

    public Href page(String name) {
        return page(source.id(), target.id(), "/" + name);
    }

    public Href review(String sourceIri) {
        return home().with("topic", sourceIri);
    }

    static Href page(String source, String target, String below) {
        return new Href("/mappings/" + Iris.encode(source) + "/" + Iris.encode(target) + below);
    }

    static Uni<MappingView> open(MappingRoutes mappings, SchemeViews schemes, String source, String target) {
        return Uni.combine()
                .all()
                .unis(mappings.mapping(source, target), schemes.current(source), schemes.current(target))
                .with(MappingView::new);
    }
}
