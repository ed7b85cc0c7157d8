package org.topicary.contracts.classification;

import java.util.List;

/**
 * The result of a batch's job.
 *
 * @param errors how many of the papers have an error in place of topics
 * @param notes what had to be assumed in order to read the upload
 */
public record BatchSummary(long papers, long errors, List<String> notes) {}
