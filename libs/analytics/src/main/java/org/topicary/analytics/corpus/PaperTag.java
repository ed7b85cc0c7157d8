package org.topicary.analytics.corpus;

/** A topic of a stored paper, with the first words that it was given for, if there are any. */
public record PaperTag(String iri, float score, String phrase) {}
