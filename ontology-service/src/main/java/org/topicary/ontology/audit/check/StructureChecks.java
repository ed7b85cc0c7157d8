package org.topicary.ontology.audit.check;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.audit.Fix.FixAction;
import org.topicary.ontology.audit.check.Findings.Note;
import org.topicary.scheme.Links;
import org.topicary.scheme.Snapshot;

/** The faults of a hierarchy that can be proved: cycles, orphans, redundant links and the like. */
final class StructureChecks {
    /** Of a topic's parents, only so many of the deepest are tried as a way round to each of the others. */
    private static final int MAX_DETOURS = 32;

    private final Snapshot snapshot;
    private final Components components;
    private final Words words;
    private final Findings findings;

    StructureChecks(Snapshot snapshot, Components components, Words words, Findings findings) {
        this.snapshot = snapshot;
        this.components = components;
        this.words = words;
        this.findings = findings;
    }

    void run() {
        IntStream.range(0, components.count())
                .filter(component -> components.members(component).length > 1)
                .forEach(this::cycle);
        for (int topic = 0; topic < snapshot.size(); topic++) {
            orphan(topic);
            redundantLinks(topic);
            relatedAndBroader(topic);
        }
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

    /** One loop, from the topic that looks the broadest: the one that hangs from outside, or else has most children. */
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

    private void orphan(int topic) {
        if (snapshot.size() > 1
                && snapshot.parents().of(topic).length == 0
                && snapshot.children().of(topic).length == 0
                && !snapshot.topic(topic).deprecated()) {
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
    }

    private void redundantLinks(int topic) {
        int[] parents = snapshot.parents().of(topic);
        if (parents.length < 2) {
            return;
        }
        List<Integer> detours = IntStream.of(parents)
                .filter(parent -> components.of(parent) != components.of(topic))
                .boxed()
                .sorted(comparingInt(parent -> -components.depth(parent)))
                .limit(MAX_DETOURS)
                .toList();
        for (int parent : parents) {
            detours.stream()
                    .filter(other -> components.isUnder(other, parent))
                    .findFirst()
                    .ifPresent(other -> findings.add(
                            FindingKind.REDUNDANT_LINK,
                            () -> new Note(
                                    findings.quoted(topic) + " is under " + findings.quoted(parent)
                                            + " already, through " + findings.quoted(other) + ".",
                                    findings.fix(FixAction.REMOVE_PARENT, topic, parent)),
                            topic,
                            parent));
        }
    }

    /** SKOS forbids this in its integrity condition S27. */
    private void relatedAndBroader(int topic) {
        for (int other : snapshot.related().of(topic)) {
            if (components.isUnder(topic, other) || (components.of(topic) == components.of(other) && topic < other)) {
                findings.add(
                        FindingKind.RELATED_AND_BROADER,
                        () -> new Note(
                                findings.quoted(topic) + " is both under " + findings.quoted(other)
                                        + " and related to it.",
                                findings.fix(FixAction.REMOVE_RELATED, topic, other)),
                        topic,
                        other);
            }
        }
    }

    /** Every part but the largest that no link of any kind joins to the rest. A part of one topic is an orphan. */
    private void disconnectedParts() {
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
        parts.stream()
                .sorted(comparingInt(part -> -part.size()))
                .skip(1)
                .filter(part -> part.size() > 1)
                .forEach(part -> {
                    int top = Collections.min(
                            part, comparingInt(components::depth).thenComparingInt(topic -> topic));
                    findings.add(
                            FindingKind.DISCONNECTED_PART,
                            () -> new Note(
                                    "No link joins " + findings.quoted(top) + " and " + (part.size() - 1)
                                            + " more to the rest of the scheme.",
                                    null),
                            top);
                });
    }
}
