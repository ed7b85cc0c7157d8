package org.topicary.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotBuilder;

/** Adds 200 wrong parent links to a real scheme, each between topics of different branches, and looks for them. */
class WrongLinksTest {
    @ParameterizedTest
    @ValueSource(strings = {"CSO.3.5.csv.zip", "physh.ttl.gz", "stw.ttl.gz"})
    void mostAreAmongThe400MostSuspect(String file) throws IOException {
        Snapshot scheme = RealSchemes.read(file);

        for (int seed = 1; seed <= 3; seed++) {
            SnapshotBuilder spoilt = copy(scheme);
            Set<List<String>> wrong = wrongLinks(scheme, new Random(seed), seed != 3);
            wrong.forEach(link -> spoilt.parent(link.get(0), link.get(1)));

            long found = new Audit(spoilt.build())
                    .findings().stream()
                            .filter(finding -> finding.kind() == FindingKind.SUSPECT_LINK)
                            .limit(400)
                            .filter(finding -> wrong.contains(finding.topics().stream()
                                    .map(TopicName::iri)
                                    .toList()))
                            .count();

            System.out.printf("%s, seed %d: %d of 200 wrong links found%n", file, seed, found);
            assertThat(found / 200.0).isGreaterThanOrEqualTo(0.6);
        }
    }

    /** A branch is a root, or a child of one. The wrong parent is any topic, or one that has children already. */
    private static Set<List<String>> wrongLinks(Snapshot scheme, Random random, boolean anyParent) {
        var links = new HashSet<List<String>>();
        while (links.size() < 200) {
            int child = random.nextInt(scheme.size());
            int parent = random.nextInt(scheme.size());
            if ((anyParent || scheme.children().of(parent).length > 0)
                    && !branches(scheme, child).intersects(branches(scheme, parent))
                    && scheme.parents().of(child).length > 0
                    && scheme.parents().of(parent).length > 0) {
                links.add(
                        List.of(scheme.topic(child).iri(), scheme.topic(parent).iri()));
            }
        }
        return links;
    }

    private static BitSet branches(Snapshot scheme, int topic) {
        BitSet above = scheme.parents().reachableFrom(topic);
        above.set(topic);
        IntStream.of(scheme.roots()).forEach(above::clear);
        return above;
    }

    private static SnapshotBuilder copy(Snapshot scheme) {
        var copy = new SnapshotBuilder();
        for (int number = 0; number < scheme.size(); number++) {
            String iri = scheme.topic(number).iri();
            copy.label(iri, scheme.topic(number).label());
            scheme.topic(number).alternativeLabels().forEach(label -> copy.alternativeLabel(iri, label));
            IntStream.of(scheme.parents().of(number))
                    .forEach(other -> copy.parent(iri, scheme.topic(other).iri()));
            IntStream.of(scheme.related().of(number))
                    .forEach(other -> copy.related(iri, scheme.topic(other).iri()));
            IntStream.of(scheme.contributesTo().of(number))
                    .forEach(
                            other -> copy.contributesTo(iri, scheme.topic(other).iri()));
        }
        return copy;
    }
}
