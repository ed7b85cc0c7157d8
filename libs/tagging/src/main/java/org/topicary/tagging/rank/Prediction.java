package org.topicary.tagging.rank;

/** What a ranker says of a candidate whose paper it did not learn from. */
public record Prediction(Judged judged, double logOdds) {}
