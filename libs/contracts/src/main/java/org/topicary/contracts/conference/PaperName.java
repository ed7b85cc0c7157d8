package org.topicary.contracts.conference;

/** As much of a conference's paper as a link to it needs. */
public record PaperName(String id, String title) {}
