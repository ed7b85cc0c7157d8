package org.topicary.contracts.model;

/** A version of a model, with all that its training found. */
public record ModelDetail(ModelVersion model, TrainingReport report) {}
