package org.topicary.analytics.corpus;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.scheme.Snapshot;

/** The papers of each year under each topic. A paper counts once under an ancestor, however many of its topics lead there. */
public final class YearCounts {
    private final Snapshot scheme;
    private final NavigableMap<Integer, Year> years = new TreeMap<>();
    private final Map<Integer, int[]> lineages = new HashMap<>();
    private final IndexedPaper[] lastCounted;

    private final class Year {
        int papers;
        final int[] under = new int[scheme.size()];
    }

    YearCounts(Snapshot scheme) {
        this.scheme = scheme;
        this.lastCounted = new IndexedPaper[scheme.size()];
    }

    void add(IndexedPaper paper) {
        if (paper.year == IndexedPaper.NO_YEAR) {
            return;
        }
        Year year = years.computeIfAbsent(paper.year, first -> new Year());
        year.papers++;
        for (int topic : paper.topics) {
            for (int above : lineages.computeIfAbsent(topic, this::lineage)) {
                if (lastCounted[above] != paper) {
                    lastCounted[above] = paper;
                    year.under[above]++;
                }
            }
        }
    }

    /** Those that have papers, from the earliest. */
    public List<Integer> between(@Nullable Integer from, @Nullable Integer until) {
        return years.keySet().stream()
                .filter(year -> (from == null || year >= from) && (until == null || year <= until))
                .toList();
    }

    public int papers(int year) {
        return requireNonNull(years.get(year)).papers;
    }

    public int papers(int year, int topic) {
        return requireNonNull(years.get(year)).under[topic];
    }

    private int[] lineage(int topic) {
        return IntStream.concat(IntStream.of(topic), scheme.parents().reachableFrom(topic).stream())
                .toArray();
    }
}
