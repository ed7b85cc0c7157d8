package org.topicary.audit;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.audit.Findings.Note;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.audit.Fix.FixAction;
import org.topicary.scheme.Snapshot;

/**
 * Transitively redundant links: those to a topic that another parent is under already. Two conventions make such links
 * on purpose: a thesaurus assigns each descriptor to a subject category besides its broader descriptor, as STW does,
 * and some files link each topic to all its ancestors, or to its top topic.
 */
final class RedundantLinks {
    /** Of a topic's parents, only so many of the deepest are tried as a way round to each of the others. */
    private static final int MAX_DETOURS = 32;

    private final Snapshot snapshot;
    private final Condensation components;
    private final Findings findings;

    /** The detour is the other parent, through which the child is under this one. */
    private record Shortcut(int child, int parent, int detour) {}

    private record Assignment(TopicKind child, TopicKind parent) {}

    RedundantLinks(Snapshot snapshot, Condensation components, Findings findings) {
        this.snapshot = snapshot;
        this.components = components;
        this.findings = findings;
    }

    void run() {
        List<Shortcut> all = topics().boxed().flatMap(this::shortcuts).toList();
        for (Shortcut link : withoutLinksToALevel(withoutAssignments(all))) {
            findings.add(
                    FindingKind.REDUNDANT_LINK,
                    () -> new Note(
                            describe(link) + ".", findings.fix(FixAction.REMOVE_PARENT, link.child, link.parent)),
                    link.child,
                    link.parent);
        }
    }

    private Stream<Shortcut> shortcuts(int topic) {
        int[] parents = snapshot.parents().of(topic);
        if (parents.length < 2) {
            return Stream.empty();
        }
        List<Integer> detours = IntStream.of(parents)
                .filter(parent -> components.of(parent) != components.of(topic))
                .boxed()
                .sorted(comparingInt(parent -> -components.depth(parent)))
                .limit(MAX_DETOURS)
                .toList();
        return IntStream.of(parents)
                .boxed()
                .flatMap(parent -> detours.stream()
                        .filter(other -> components.isUnder(other, parent))
                        .limit(1)
                        .map(other -> new Shortcut(topic, parent, other)));
    }

    /** Reports each assignment that nearly all topics of one sort have to a topic of another, and gives the other links. */
    private List<Shortcut> withoutAssignments(List<Shortcut> links) {
        Map<TopicKind, Long> members = topics().boxed().collect(groupingBy(this::sort, Collectors.counting()));
        Map<Assignment, Long> assigned = topics().boxed()
                .flatMap(topic -> IntStream.of(snapshot.parents().of(topic))
                        .mapToObj(parent -> assignment(topic, parent))
                        .distinct())
                .collect(groupingBy(assignment -> assignment, Collectors.counting()));
        var others = new ArrayList<Shortcut>();
        links.stream()
                .collect(groupingBy(
                        link -> assignment(link.child, link.parent), LinkedHashMap::new, Collectors.toList()))
                .forEach((assignment, group) -> {
                    if (!assignment.child.equals(assignment.parent)
                            && group.size() >= Convention.MIN_CASES
                            && Convention.isThroughout(
                                    assigned.getOrDefault(assignment, 0L),
                                    members.getOrDefault(assignment.child, 0L))) {
                        addConvention(group, "assign a topic to a category that it is in already");
                    } else {
                        others.addAll(group);
                    }
                });
        return others;
    }

    /** Reports the links to those levels that nearly all topics further down have a parent on, and gives the others. */
    private List<Shortcut> withoutLinksToALevel(List<Shortcut> links) {
        // For each level: the topics at least two levels below it, and those of them that have a parent on it.
        int[] below = new int[topics().map(components::depth).max().orElse(0) + 1];
        int[] linked = new int[below.length];
        topics().filter(topic -> components.depth(topic) >= 2).forEach(topic -> {
            int nearest = components.depth(topic) - 2;
            below[nearest]++;
            IntStream.of(snapshot.parents().of(topic))
                    .map(components::depth)
                    .filter(level -> level <= nearest)
                    .distinct()
                    .forEach(level -> linked[level]++);
        });
        for (int level = below.length - 2; level >= 0; level--) {
            below[level] += below[level + 1];
        }
        Map<Boolean, List<Shortcut>> byConvention = links.stream().collect(Collectors.partitioningBy(link -> {
            int level = components.depth(link.parent);
            return Convention.isThroughout(linked[level], below[level]);
        }));
        List<Shortcut> conventional = requireNonNull(byConvention.get(true));
        if (conventional.size() < Convention.MIN_CASES) {
            return links;
        }
        addConvention(conventional, "lead straight to an ancestor that another parent leads to as well");
        return requireNonNull(byConvention.get(false));
    }

    private void addConvention(List<Shortcut> links, String whatTheyDo) {
        Shortcut example = links.get(0);
        findings.addConvention(
                FindingKind.REDUNDANT_LINK,
                Findings.number(links.size()) + " links " + whatTheyDo + ": " + describe(example) + ", for one.",
                example.child,
                example.parent);
    }

    private String describe(Shortcut link) {
        return findings.quoted(link.child) + " is under " + findings.quoted(link.parent) + " already, through "
                + findings.quoted(link.detour);
    }

    private Assignment assignment(int child, int parent) {
        return new Assignment(sort(child), sort(parent));
    }

    private TopicKind sort(int number) {
        return TopicKind.of(snapshot.topic(number));
    }

    private IntStream topics() {
        return IntStream.range(0, snapshot.size());
    }
}
