package org.topicary.contracts.mapping;

/**
 * The asserted links between two top classes and their descendants.
 *
 * @param strength the sum of their scores, in which an accepted link counts as 1
 */
public record TopLink(LinkEnd source, LinkEnd target, int links, double strength) {}
