package org.topicary.contracts.feedback;

import java.util.List;

/**
 * What a returned review sheet gave.
 *
 * @param notes what was assumed or passed over
 */
public record SheetReport(List<Contribution> suggestions, int ratings, List<String> notes) {}
