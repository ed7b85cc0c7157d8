package org.topicary.scheme;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Turns statements about concepts into a snapshot of topics. The result does not depend on the order of the calls.
 *
 * <p>Only a stated equivalence joins concepts into one topic: two that merely share a label stay apart. Links between
 * members of one topic are dropped.
 */
public final class SnapshotBuilder {
    private final Map<String, Concept> concepts = new HashMap<>();

    public SnapshotBuilder concept(String iri) {
        named(iri);
        return this;
    }

    public SnapshotBuilder label(String iri, String label) {
        named(iri).labels.add(label);
        return this;
    }

    public SnapshotBuilder alternativeLabel(String iri, String label) {
        named(iri).alternativeLabels.add(label);
        return this;
    }

    public SnapshotBuilder parent(String child, String parent) {
        named(child).parents.add(named(parent));
        return this;
    }

    public SnapshotBuilder contributesTo(String from, String to) {
        named(from).contributesTo.add(named(to));
        return this;
    }

    public SnapshotBuilder equivalent(String one, String other) {
        named(one).leader().next = named(other).leader();
        return this;
    }

    /** States an equivalence, and that the second concept names the topic. Where members disagree, most votes win. */
    public SnapshotBuilder preferred(String iri, String preferred) {
        named(preferred).voters.add(iri);
        return equivalent(iri, preferred);
    }

    public Snapshot build() {
        List<Cluster> clusters = concepts.values().stream().collect(groupingBy(Concept::leader)).values().stream()
                .map(Cluster::of)
                .sorted(comparing((Cluster cluster) -> cluster.topic.label(), String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(cluster -> cluster.topic.iri()))
                .toList();
        for (int number = 0; number < clusters.size(); number++) {
            for (Concept member : clusters.get(number).members) {
                member.topic = number;
            }
        }
        var parents = new Links.Builder(clusters.size());
        var contributesTo = new Links.Builder(clusters.size());
        for (Concept concept : concepts.values()) {
            concept.parents.forEach(parent -> parents.add(concept.topic, parent.topic));
            concept.contributesTo.forEach(target -> contributesTo.add(concept.topic, target.topic));
        }
        return new Snapshot(clusters.stream().map(Cluster::topic).toList(), parents.build(), contributesTo.build());
    }

    private Concept named(String iri) {
        return concepts.computeIfAbsent(iri, Concept::new);
    }

    private record Cluster(Topic topic, List<Concept> members) {
        static Cluster of(List<Concept> concepts) {
            List<Concept> members = concepts.stream()
                    .sorted(comparing((Concept concept) -> -concept.voters.size())
                            .thenComparing(concept -> concept.labels.isEmpty())
                            .thenComparing(concept -> concept.iri))
                    .toList();
            String iri = members.get(0).iri;
            String label = members.stream()
                    .flatMap(member -> member.labels.stream())
                    .findFirst()
                    .orElseGet(() -> Iris.readableSlug(iri));
            List<String> alternatives = members.stream()
                    .flatMap(member -> Stream.concat(member.labels.stream(), member.alternativeLabels.stream()))
                    .filter(other -> !other.equals(label))
                    .distinct()
                    .sorted()
                    .toList();
            List<String> aliases =
                    members.stream().skip(1).map(member -> member.iri).sorted().toList();
            return new Cluster(new Topic(iri, label, alternatives, aliases), members);
        }
    }

    /** What was stated about one IRI, and its node in the union-find forest of equivalences. */
    private static final class Concept {
        final String iri;
        final Set<String> labels = new TreeSet<>();
        final Set<String> alternativeLabels = new TreeSet<>();
        final Set<String> voters = new HashSet<>();
        final List<Concept> parents = new ArrayList<>();
        final List<Concept> contributesTo = new ArrayList<>();
        Concept next = this;
        int topic;

        Concept(String iri) {
            this.iri = iri;
        }

        Concept leader() {
            Concept concept = this;
            while (concept.next != concept) {
                concept.next = concept.next.next;
                concept = concept.next;
            }
            return concept;
        }
    }
}
