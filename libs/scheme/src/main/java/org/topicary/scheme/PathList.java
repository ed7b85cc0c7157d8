package org.topicary.scheme;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Paths in their order, each made when it is asked for, since their number can be exponential.
 *
 * @param exact false where there are more than the count says
 */
public record PathList(int count, boolean exact, IntFunction<List<Integer>> paths) {
    /** From a position on, and at most so many. */
    public List<List<Integer>> slice(int start, int size) {
        return IntStream.range(start, count).limit(size).mapToObj(paths).toList();
    }
}
