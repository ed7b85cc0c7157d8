package org.topicary.tagging.correction;

import org.topicary.tagging.backend.Document;

/** A paper with its corrections. */
public record CheckedPaper(Document text, PaperCorrections corrections) {}
