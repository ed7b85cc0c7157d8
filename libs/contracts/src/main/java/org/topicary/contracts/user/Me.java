package org.topicary.contracts.user;

import java.util.List;

/** The caller, as Topicary sees their token. */
public record Me(String name, List<String> roles) {}
