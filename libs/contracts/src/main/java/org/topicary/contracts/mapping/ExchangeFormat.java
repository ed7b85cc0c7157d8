package org.topicary.contracts.mapping;

/** The files in which mappings go from one tool to another. */
public enum ExchangeFormat {
    SSSOM,
    ALIGNMENT
}
