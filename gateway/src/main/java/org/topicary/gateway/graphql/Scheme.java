package org.topicary.gateway.graphql;

import java.time.Instant;
import org.eclipse.microprofile.graphql.Description;
import org.topicary.contracts.scheme.Release;

@Description("One release of a scheme. Everything that is reached from it comes from the same release.")
public record Scheme(
        String id,
        String title,
        String version,
        int topicCount,
        int labelCount,
        int tripleCount,
        int parentLinkCount,
        int rootCount,
        Instant releasedAt) {

    public static Scheme of(Release release) {
        return new Scheme(
                release.scheme(),
                release.title(),
                release.version(),
                release.topicCount(),
                release.labelCount(),
                release.tripleCount(),
                release.parentLinkCount(),
                release.rootCount(),
                release.releasedAt());
    }
}
