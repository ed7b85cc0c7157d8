package org.topicary.scheme;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What changed between two snapshots. Topics are matched by IRI, aliases included, so a cluster that has a new preferred
 * member is renamed, and not removed and added.
 */
public final class Diff {
    public enum Aspect {
        TOPIC,
        MERGED_INTO,
        PREFERRED_LABEL,
        LABEL,
        PARENT,
        RELATED,
        CONTRIBUTES_TO,
        NOTATION,
        DEFINITION,
        SCOPE_NOTE,
        OUTSIDE_LINK,
        DEPRECATION
    }

    /** Something was added where there is no value before, and removed where there is none after. */
    public record Change(
            Topic topic,
            Aspect aspect,
            @Nullable String before,
            @Nullable String after) {}

    private static final int GONE = -1;

    private final Snapshot older;
    private final Snapshot newer;

    /** For each older topic, the newer one that has its IRI or one of its aliases, or has absorbed it. */
    private final int[] becomes;

    private final List<Change> changes = new ArrayList<>();

    private Diff(Snapshot older, Snapshot newer) {
        this.older = older;
        this.newer = newer;
        this.becomes = older.topics().stream()
                .mapToInt(topic -> {
                    int now = counterpart(topic, newer);
                    return now != GONE ? now : absorber(topic, newer);
                })
                .toArray();
    }

    /** In the order of the aspects, and then of the topics' labels. */
    public static List<Change> between(Snapshot older, Snapshot newer) {
        var diff = new Diff(older, newer);
        diff.compare();
        return diff.changes.stream().sorted(comparing(Change::aspect)).toList();
    }

    private void compare() {
        var continued = new BitSet();
        for (int now = 0; now < newer.size(); now++) {
            int was = counterpart(newer.topic(now), older);
            if (was != GONE && becomes[was] == now) {
                continued.set(was);
                compare(was, now);
            } else {
                Topic topic = newer.topic(now);
                changes.add(new Change(topic, Aspect.TOPIC, null, topic.label()));
                links(topic, Aspect.PARENT, new int[0], newer.parents().of(now));
            }
        }
        for (int was = continued.nextClearBit(0); was < older.size(); was = continued.nextClearBit(was + 1)) {
            Topic topic = older.topic(was);
            changes.add(
                    becomes[was] == GONE
                            ? new Change(topic, Aspect.TOPIC, topic.label(), null)
                            : new Change(
                                    topic,
                                    Aspect.MERGED_INTO,
                                    topic.label(),
                                    newer.topic(becomes[was]).label()));
        }
    }

    private void compare(int was, int now) {
        Topic before = older.topic(was);
        Topic after = newer.topic(now);
        if (!before.label().equals(after.label())) {
            changes.add(new Change(after, Aspect.PREFERRED_LABEL, before.label(), after.label()));
        }
        Set<String> shown = new HashSet<>(List.of(before.label(), after.label()));
        values(
                before,
                after,
                Aspect.LABEL,
                topic -> topic.statedLabels().stream().map(Label::text).filter(label -> !shown.contains(label)));
        values(before, after, Aspect.NOTATION, topic -> topic.notations().stream());
        values(
                before,
                after,
                Aspect.DEFINITION,
                topic -> topic.definitions().stream().map(Text::text));
        values(
                before,
                after,
                Aspect.SCOPE_NOTE,
                topic -> topic.scopeNotes().stream().map(Text::text));
        values(
                before,
                after,
                Aspect.OUTSIDE_LINK,
                topic -> topic.outsideLinks().stream().map(OutsideLink::iri));
        values(
                before,
                after,
                Aspect.DEPRECATION,
                topic -> topic.deprecated() ? Stream.of("deprecated") : Stream.empty());
        links(after, Aspect.PARENT, older.parents().of(was), newer.parents().of(now));
        links(after, Aspect.RELATED, older.related().of(was), newer.related().of(now));
        links(
                after,
                Aspect.CONTRIBUTES_TO,
                older.contributesTo().of(was),
                newer.contributesTo().of(now));
    }

    private void values(Topic before, Topic after, Aspect aspect, Function<Topic, Stream<String>> part) {
        Set<String> had = part.apply(before).collect(toCollection(TreeSet::new));
        Set<String> has = part.apply(after).collect(toCollection(TreeSet::new));
        had.stream()
                .filter(value -> !has.contains(value))
                .forEach(value -> changes.add(new Change(after, aspect, value, null)));
        has.stream()
                .filter(value -> !had.contains(value))
                .forEach(value -> changes.add(new Change(after, aspect, null, value)));
    }

    private void links(Topic topic, Aspect aspect, int[] had, int[] has) {
        var kept = new HashSet<Integer>();
        for (int target : had) {
            if (Arrays.binarySearch(has, becomes[target]) >= 0) {
                kept.add(becomes[target]);
            } else {
                changes.add(new Change(topic, aspect, older.topic(target).label(), null));
            }
        }
        IntStream.of(has)
                .filter(target -> !kept.contains(target))
                .forEach(target -> changes.add(
                        new Change(topic, aspect, null, newer.topic(target).label())));
    }

    /** A retired topic's successor has absorbed it if it has taken its label. */
    private static int absorber(Topic topic, Snapshot newer) {
        return newer.resolve(topic.iri()).stream()
                .flatMap(retired -> retired.successors().stream())
                .flatMapToInt(iri -> newer.findByIri(iri).stream())
                .filter(successor -> newer.topic(successor).labels().contains(topic.label()))
                .findFirst()
                .orElse(GONE);
    }

    private static int counterpart(Topic topic, Snapshot other) {
        return Stream.concat(Stream.of(topic.iri()), topic.aliases().stream())
                .flatMapToInt(iri -> other.findByIri(iri).stream())
                .findFirst()
                .orElse(GONE);
    }
}
