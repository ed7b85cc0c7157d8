package org.topicary.contracts.mapping;

/** The files in which mappings go from one tool to another. */
public enum ExchangeFormat {
    SSSOM,
    ALIGNMENT;

    /** What SSSOM has for a licence that is not stated. */
    public static final String NO_LICENSE = "https://w3id.org/sssom/license/unspecified";
}
