package org.topicary.classifier.batch;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Consecutive papers of one lane, with the same settings: one turn's work for one thread. */
record Slice(List<SubmittedPaper> papers, long characters) {
    /** A few hundredths of a second. Less would spend more on storing than on tagging. */
    private static final int COST = 250;

    Slice(List<SubmittedPaper> papers) {
        this(
                papers,
                papers.stream()
                        .mapToLong(paper -> paper.record().value().length())
                        .sum());
    }

    /** Each lane's are in its order. */
    static List<Slice> of(List<SubmittedPaper> papers) {
        var slices = new ArrayList<Slice>();
        for (List<SubmittedPaper> lane : papers.stream()
                .collect(groupingBy(SubmittedPaper::lane, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            int start = 0;
            for (int end = 1; end <= lane.size(); end++) {
                SubmittedPaper first = lane.get(start);
                if (end == lane.size()
                        || (end - start) * first.cost() >= COST
                        || !lane.get(end).settings().equals(first.settings())) {
                    slices.add(new Slice(List.copyOf(lane.subList(start, end))));
                    start = end;
                }
            }
        }
        return slices;
    }

    SubmittedPaper first() {
        return papers.get(0);
    }
}
