package org.topicary.contracts.mapping;

import java.util.List;

/** What came of many decisions at once. */
public record DecisionReport(int accepted, int rejected, List<String> notes) {}
