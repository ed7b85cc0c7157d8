package org.topicary.audit;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.topicary.audit.Findings.Note;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.audit.Fix.FixAction;
import org.topicary.scheme.Links;
import org.topicary.scheme.Snapshot;

/** The faults of a hierarchy that can be proved: cycles, orphans and the like. */
final class StructureChecks {

    private final Snapshot snapshot;
    private final Condensation components;
    private final LabelTfIdf words;
    private final Findings findings;

    StructureChecks(Snapshot snapshot, Condensation components, LabelTfIdf words, Findings findings) {
        this.snapshot = snapshot;
        this.components = components;
        this.words = words;
        this.findings = findings;
    }

    void run() {
        IntStream.range(0, components.count())
                .filter(component -> components.members(component).length > 1)
                .forEach(this::cycle);
        orphans();
        relatedAndBroader();
        disconnectedParts();
    }

    private void cycle(int component) {
        int[] members = components.members(component);
        findings.add(
                FindingKind.CYCLE,
                () -> {
                    int[] loop = loop(members);
                    String evidence =
                            "Each of " + findings.quoted(loop) + " is under the next, and the last is under the first."
                                    + (loop.length < members.length
                                            ? " In all, " + members.length + " topics are under each other."
                                            : "");
                    return new Note(evidence, findings.fix(FixAction.REMOVE_PARENT, loop[0], loop[1]));
                },
                members);
    }

    /**
     * One cycle, from the topic that looks the broadest: the one that hangs from outside, or else has most children.
     */
    private int[] loop(int[] members) {
        int component = components.of(members[0]);
        var walked = new LinkedHashSet<Integer>();
        int topic = members[0];
        while (walked.add(topic)) {
            topic = IntStream.of(snapshot.parents().of(topic))
                    .filter(parent -> components.of(parent) == component)
                    .findFirst()
                    .orElseThrow();
        }
        var loop = new ArrayList<>(walked);
        loop.subList(0, loop.indexOf(topic)).clear();
        Integer broadest = Collections.max(
                loop,
                comparing((Integer member) -> IntStream.of(snapshot.parents().of(member))
                                .anyMatch(parent -> components.of(parent) != component))
                        .thenComparingInt(member -> snapshot.children().of(member).length));
        Collections.rotate(loop, -loop.indexOf(broadest));
        return loop.stream().mapToInt(Integer::intValue).toArray();
    }

    private void orphans() {
        int[] current = IntStream.range(0, snapshot.size())
                .filter(topic -> !snapshot.topic(topic).deprecated())
                .toArray();
        int[] orphans = IntStream.of(current)
                .filter(topic -> snapshot.parents().of(topic).length == 0
                        && snapshot.children().of(topic).length == 0)
                .toArray();
        if (Convention.holds(orphans.length, current.length)) {
            findings.addConvention(
                    FindingKind.ORPHAN,
                    Findings.number(orphans.length) + " topics have neither a parent nor a child, as in a flat list.",
                    orphans);
        } else if (snapshot.size() > 1) {
            IntStream.of(orphans).forEach(this::orphan);
        }
    }

    private void orphan(int topic) {
        findings.add(
                FindingKind.ORPHAN,
                () -> new Note(
                        findings.quoted(topic) + " has neither a parent nor a child.",
                        words.head(topic).stream()
                                .mapToObj(head -> findings.fix(FixAction.ADD_PARENT, topic, head))
                                .findFirst()
                                .orElse(null)),
                topic);
    }

    /** SKOS forbids this in its integrity condition S27. */
    private void relatedAndBroader() {
        int[] occasions = IntStream.range(0, snapshot.size())
                .filter(topic -> snapshot.parents().of(topic).length > 0)
                .toArray();
        int[] cases = IntStream.of(occasions)
                .filter(topic -> relatedAncestors(topic).findAny().isPresent())
                .toArray();
        if (Convention.holds(cases.length, occasions.length)) {
            findings.addConvention(
                    FindingKind.RELATED_AND_BROADER,
                    Findings.number(cases.length) + " topics are related to a topic that they are under.",
                    cases);
        } else {
            IntStream.of(cases)
                    .forEach(topic -> relatedAncestors(topic).forEach(other -> relatedAndBroader(topic, other)));
        }
    }

    private IntStream relatedAncestors(int topic) {
        return IntStream.of(snapshot.related().of(topic))
                .filter(other -> components.isUnder(topic, other)
                        || (components.of(topic) == components.of(other) && topic < other));
    }

    private void relatedAndBroader(int topic, int other) {
        findings.add(
                FindingKind.RELATED_AND_BROADER,
                () -> new Note(
                        findings.quoted(topic) + " is both under " + findings.quoted(other) + " and related to it.",
                        findings.fix(FixAction.REMOVE_RELATED, topic, other)),
                topic,
                other);
    }

    /** Every connected component but the largest. A component of one topic is an orphan. */
    private void disconnectedParts() {
        List<List<Integer>> parts = connectedParts().stream()
                .filter(part -> part.size() > 1)
                .sorted(comparingInt(part -> -part.size()))
                .toList();
        long roots = IntStream.of(snapshot.roots())
                .filter(root -> snapshot.children().of(root).length > 0)
                .count();
        if (Convention.holds(parts.size(), roots) && 2 * parts.get(0).size() < snapshot.size()) {
            findings.addConvention(
                    FindingKind.DISCONNECTED_PART,
                    "The scheme is " + Findings.number(parts.size()) + " trees that no link joins.",
                    parts.stream().mapToInt(this::top).toArray());
            return;
        }
        parts.stream()
                .skip(1)
                .forEach(part -> findings.add(
                        FindingKind.DISCONNECTED_PART,
                        () -> new Note(
                                "No link joins " + findings.quoted(top(part)) + " and " + (part.size() - 1)
                                        + " more to the rest of the scheme.",
                                null),
                        top(part)));
    }

    private int top(List<Integer> part) {
        return Collections.min(part, comparingInt(components::depth).thenComparingInt(topic -> topic));
    }

    private List<List<Integer>> connectedParts() {
        var relations = List.of(
                snapshot.parents(),
                snapshot.children(),
                snapshot.related(),
                snapshot.contributesTo(),
                snapshot.contributors());
        var seen = new BitSet();
        var parts = new ArrayList<List<Integer>>();
        for (int start = 0; start < snapshot.size(); start = seen.nextClearBit(start)) {
            var part = new ArrayList<>(List.of(start));
            seen.set(start);
            for (int next = 0; next < part.size(); next++) {
                for (Links relation : relations) {
                    for (int other : relation.of(part.get(next))) {
                        if (!seen.get(other)) {
                            seen.set(other);
                            part.add(other);
                        }
                    }
                }
            }
            parts.add(part);
        }
        return parts;
    }
}
