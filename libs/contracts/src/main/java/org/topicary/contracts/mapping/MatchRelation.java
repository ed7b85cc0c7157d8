package org.topicary.contracts.mapping;

import java.util.Locale;

/** What a link's target is to its source, as in SKOS. */
public enum MatchRelation {
    EXACT,
    CLOSE,
    /** The target is the broader. */
    BROAD,
    NARROW,
    RELATED,
    /** The source has no counterpart, and the link no target. */
    NONE;

    /** The same link, read from its other end. */
    public MatchRelation inverse() {
        return this == BROAD ? NARROW : this == NARROW ? BROAD : this;
    }

    /** The local name of the SKOS property, such as {@code broadMatch}. */
    public String property() {
        return (this == NONE ? EXACT : this).name().toLowerCase(Locale.ROOT) + "Match";
    }
}
