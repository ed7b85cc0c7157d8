package org.topicary.gateway.portal;

import org.topicary.contracts.scheme.Release;
import org.topicary.gateway.services.TopicAddresses;

/**
 * The release that a page shows, and the addresses within it.
 *
 * @param pinned whether the visitor asked for this version, which links then keep
 */
public record SchemeView(Release release, boolean pinned, TopicAddresses addresses) {
    public String id() {
        return release.scheme();
    }

    public String title() {
        return release.title();
    }

    public String version() {
        return release.version();
    }

    public Href home() {
        return pin("/schemes/" + id());
    }

    public Href page(String name) {
        return pin("/schemes/" + id() + "/" + name);
    }

    public Href topic(String iri) {
        return pin(addresses.of(iri));
    }

    private Href pin(String address) {
        return new Href(address).with("version", pinned ? version() : null);
    }
}
