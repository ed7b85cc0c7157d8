package org.topicary.alignment.candidate;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The links that are known to be right or wrong: editors' decisions, or a reference alignment. */
public final class KnownLinks {
    /** The target of the answer that a class has no counterpart. */
    public static final int NO_COUNTERPART = -1;

    private final Map<Integer, Set<Integer>> right = new TreeMap<>();
    private final Map<Integer, Set<Integer>> wrong = new TreeMap<>();

    private final Set<Integer> taken = new HashSet<>();

    public void add(int source, int target, boolean accepted) {
        (accepted ? right : wrong)
                .computeIfAbsent(source, first -> new TreeSet<>())
                .add(target);
    }

    /** Says that a target has its equal, and so can be no other class's. */
    public void take(int target) {
        taken.add(target);
    }

    public Set<Integer> taken() {
        return Set.copyOf(taken);
    }

    /** Whether the class has its answer, be it that there is no counterpart. */
    public boolean settled(int source) {
        return right.containsKey(source);
    }

    public Set<Integer> right(int source) {
        return targets(right, source).collect(toSet());
    }

    public boolean isRight(int source, int target) {
        return right.getOrDefault(source, Set.of()).contains(target);
    }

    public boolean isWrong(int source, int target) {
        return wrong.getOrDefault(source, Set.of()).contains(target);
    }

    /** The targets about which there is a verdict for this class. */
    public Set<Integer> judged(int source) {
        return Stream.concat(targets(right, source), targets(wrong, source)).collect(toSet());
    }

    /** The classes that have a right target, in ascending order. */
    public List<Integer> linked() {
        return right.keySet().stream()
                .filter(source -> !right(source).isEmpty())
                .toList();
    }

    /** The classes about one of whose targets there is a verdict, in ascending order. */
    public List<Integer> judged() {
        return Stream.concat(right.keySet().stream(), wrong.keySet().stream())
                .distinct()
                .sorted()
                .filter(source -> !judged(source).isEmpty())
                .toList();
    }

    private static Stream<Integer> targets(Map<Integer, Set<Integer>> verdicts, int source) {
        return verdicts.getOrDefault(source, Set.of()).stream().filter(target -> target != NO_COUNTERPART);
    }
}
