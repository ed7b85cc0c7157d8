package org.topicary.classifier.tag;

/** A candidate with the ranker's verdict. */
record Scored(Candidate candidate, double score) {
    int topic() {
        return candidate.topic;
    }
}
