package org.topicary.contracts.user;

/**
 * Somebody who has signed in.
 *
 * @param id stable, and never shown to others
 * @param name for others to see. It is never an e-mail address
 */
public record Person(String id, String name) {}
