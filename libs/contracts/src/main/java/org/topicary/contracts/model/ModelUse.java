package org.topicary.contracts.model;

/** A change of a scheme's default. Each of the two models is {@code name@version}, or {@code untrained}. */
public record ModelUse(String scheme, String model, String previous) {}
