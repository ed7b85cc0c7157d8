package org.topicary.contracts.draft;

import org.topicary.contracts.scheme.Release;

/** A new scheme: an empty release, and a draft with so many changes. */
public record BegunScheme(Release release, int changes) {}
