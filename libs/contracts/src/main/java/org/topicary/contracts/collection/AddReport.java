package org.topicary.contracts.collection;

import java.util.List;

/**
 * The result of the job that adds papers to a collection.
 *
 * @param collection its id
 * @param updated papers that were there, and have gained or changed a field
 * @param errors records that could not be read
 * @param notes the first of those, and what was merged, kept apart, assumed or passed over
 * @param keptApart added papers that have the id or the DOI of a different paper
 */
public record AddReport(
        String collection, int added, int updated, int unchanged, int errors, List<String> notes, int keptApart) {}
