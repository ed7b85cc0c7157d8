package org.topicary.mapping.link;

import java.util.List;
import org.topicary.alignment.candidate.KnownLinks;
import org.topicary.alignment.exchange.ClassResolver;
import org.topicary.alignment.exchange.LinkFiles;
import org.topicary.contracts.mapping.LinkEnd;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.scheme.Release;

/** The releases of a mapping's two schemes that were current at one moment. */
public record ReleasePair(Release sourceRelease, ClassResolver source, Release targetRelease, ClassResolver target) {
    public MappingKey pair() {
        return new MappingKey(source.scheme(), target.scheme());
    }

    /** A link that an editor states. */
    MappingLink decided(LinkFiles.Found link) {
        LinkEnd from = source.end(link.source());
        LinkEnd to = link.target() == KnownLinks.NO_COUNTERPART ? null : target.end(link.target());
        return new MappingLink(
                pair().linkId(from, to),
                from,
                to,
                link.relation(),
                link.accepted() ? LinkStatus.ACCEPTED : LinkStatus.REJECTED,
                null,
                null,
                List.of(),
                null,
                null);
    }
}
