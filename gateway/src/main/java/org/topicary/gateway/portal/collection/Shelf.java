package org.topicary.gateway.portal.collection;

import org.jspecify.annotations.Nullable;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.gateway.portal.page.Href;
import org.topicary.gateway.portal.page.SchemeView;
import org.topicary.gateway.services.Asking;

/** The collection that a page shows, under the scheme that it is shown in, if it has any. */
public record Shelf(PaperCollection collection, @Nullable SchemeView scheme) {
    public Href home() {
        return new Href("/collections/" + collection.id());
    }

    public Href page(String name) {
        return new Href(home() + "/" + name).with("scheme", schemeId());
    }

    public @Nullable String schemeId() {
        return scheme == null ? null : scheme.id();
    }

    public boolean behind() {
        return collection.taggings().stream().anyMatch(tagging -> !tagging.upToDate());
    }

    Asking asking() {
        return new Asking().with("scheme", schemeId());
    }
}
