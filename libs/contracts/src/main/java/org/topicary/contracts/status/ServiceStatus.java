package org.topicary.contracts.status;

import java.util.List;
import org.topicary.contracts.scheme.Release;

/**
 * One service behind the gateway.
 *
 * @param releases those that it has taken up, one per scheme
 */
public record ServiceStatus(String name, boolean ready, List<Release> releases) {
    /** Whether it answers from this release or a later one. */
    public boolean serves(Release release) {
        return releases.stream()
                .anyMatch(served -> served.scheme().equals(release.scheme()) && served.number() >= release.number());
    }
}
