package org.topicary.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.audit.Ancestry;
import org.topicary.contracts.audit.Finding;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.audit.Severity;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotBuilder;

class AuditTest {
    /** Links are written "child<parent", and a topic's IRI is its label. */
    private static SnapshotBuilder scheme(String... links) {
        var builder = new SnapshotBuilder();
        for (String link : links) {
            String[] ends = link.split("<", 2);
            builder.label(ends[0], ends[0]).label(ends[1], ends[1]).parent(ends[0], ends[1]);
        }
        return builder;
    }

    private static List<Finding> findings(SnapshotBuilder scheme, FindingKind kind) {
        return new Audit(scheme.build())
                .findings().stream().filter(finding -> finding.kind() == kind).toList();
    }

    private static List<String> fixes(SnapshotBuilder scheme, FindingKind kind) {
        return findings(scheme, kind).stream()
                .map(Finding::fix)
                .map(fix -> fix == null
                        ? "none"
                        : fix.action() + " " + fix.topic().iri() + " "
                                + (fix.target() == null
                                        ? fix.label()
                                        : fix.target().iri()))
                .toList();
    }

    private static int count(Audit audit, FindingKind kind) {
        return audit.summary().findingCounts().stream()
                .filter(count -> count.kind() == kind)
                .findFirst()
                .orElseThrow()
                .count();
    }

    @Test
    void aSoundTreeHasNoFindings() {
        assertThat(new Audit(scheme("neural networks<networks", "sensor networks<networks")
                                .build())
                        .findings())
                .isEmpty();
        assertThat(new Audit(new SnapshotBuilder().build()).findings()).isEmpty();
    }

    @Test
    void aCycleIsCutWhereItHangsFromTheRest() {
        assertThat(fixes(scheme("m<root", "b<m", "c<b", "m<c"), FindingKind.CYCLE))
                .containsExactly("REMOVE_PARENT m c");
    }

    @Test
    void anOrphanIsOfferedTheTopicThatEndsItsLabel() {
        var scheme =
                scheme("networks<root").label("o", "wireless sensor networks").label("p", "poetry");

        assertThat(fixes(scheme, FindingKind.ORPHAN)).containsExactly("none", "ADD_PARENT o networks");
    }

    @Test
    void anAncestorCannotBeRelatedButASiblingCan() {
        var scheme = scheme("b<a", "c<b", "d<b").related("a", "c").related("c", "d");

        assertThat(fixes(scheme, FindingKind.RELATED_AND_BROADER)).containsExactly("REMOVE_RELATED c a");
    }

    @Test
    void onlyAPartWithNoLinkOfAnyKindIsDisconnected() {
        var scheme = scheme("b<a", "c<a", "y<x", "q<p").contributesTo("q", "b");

        assertThat(findings(scheme, FindingKind.DISCONNECTED_PART))
                .flatMap(Finding::topics)
                .map(TopicName::label)
                .containsExactly("x");
    }

    @Test
    void namesakesAreMergedOrQualified() {
        var scheme = scheme("trees<botany")
                .label("t2", "Trees")
                .parent("t2", "botany")
                .label("u1", "roots")
                .parent("u1", "botany")
                .label("u2", "roots")
                .label("algebra", "algebra")
                .parent("u2", "algebra")
                .label("algebra", "calculus");

        assertThat(fixes(scheme, FindingKind.CLASHING_LABELS))
                .containsExactlyInAnyOrder(
                        "SET_PREFERRED_LABEL algebra algebra",
                        "SET_PREFERRED_LABEL u2 roots (algebra)",
                        "MERGE_INTO trees t2");
    }

    @Test
    void aLabelWithTwoMeaningsIsAmbiguous() {
        var scheme = scheme("hatching<ecology", "hatching<drawing", "shading<drawing")
                .alternativeLabel("shading", "Drawing");

        assertThat(fixes(scheme, FindingKind.AMBIGUOUS_LABEL))
                .containsExactly("none", "REMOVE_ALTERNATIVE_LABEL shading Drawing");
    }

    @Test
    void missingLabelsAndUndecidedClustersAreErrors() {
        var scheme = scheme("b<a", "c<a")
                .equivalent("b", "c")
                .alternativeLabel("d", "dee")
                .parent("d", "a");

        assertThat(fixes(scheme, FindingKind.MISSING_LABEL)).containsExactly("SET_PREFERRED_LABEL d dee");
        assertThat(findings(scheme, FindingKind.BROKEN_CLUSTER))
                .map(Finding::severity)
                .containsExactly(Severity.ERROR);
    }

    @Test
    void theStudysExampleIsATransitivityError() {
        var scheme = scheme(
                        "law<political science",
                        "cloud computing<law",
                        "cloud computing<informatics",
                        "compilers<informatics",
                        "security testing<cloud computing",
                        "torts<law",
                        "contracts<law",
                        "crime<law")
                .parent("torts", "political science");

        assertThat(fixes(scheme, FindingKind.TRANSITIVITY_ERROR)).contains("REMOVE_PARENT cloud computing law");
    }

    @Test
    void oneWordCarriesALinkUnlessItIsTheHeadOfTheLabel() {
        var scheme = scheme(
                "tree pruning<gardening",
                "tree pruning<decision tree",
                "decision tree<logic",
                "soil science<science",
                "soil science<gardening");

        assertThat(fixes(scheme, FindingKind.ONE_SHARED_WORD))
                .containsExactly("REMOVE_PARENT tree pruning decision tree");
    }

    @Test
    void evidenceShowsAWordAsItIsSpelled() {
        var scheme = scheme(
                "countries of origin<trade", "countries of origin<developing countries", "developing countries<world");

        assertThat(findings(scheme, FindingKind.ONE_SHARED_WORD))
                .singleElement()
                .extracting(Finding::evidence)
                .asString()
                .contains("the word 'countries',");
    }

    @Test
    void assigningEveryDescriptorToACategoryIsOneFindingAndHidesNoMistake() {
        var scheme = scheme("d/slip<d/narrow0", "d/slip<d/broad0");
        for (int i = 0; i < 12; i++) {
            String category = "c/" + i / 2;
            scheme.parent(category, i < 4 ? "c/root" : "c/" + (i / 2 - 2))
                    .parent("d/broad" + i, category)
                    .parent("d/narrow" + i, category)
                    .parent("d/narrow" + i, "d/broad" + i);
        }

        assertThat(fixes(scheme, FindingKind.REDUNDANT_LINK)).containsExactly("none", "REMOVE_PARENT d/slip d/broad0");
        assertThat(findings(scheme, FindingKind.REDUNDANT_LINK).get(0).evidence())
                .startsWith("12 links assign");
    }

    @Test
    void aTopicsOnlyCategoryAndItsOnlyBroaderDescriptorAreNotOfferedForRemoval() {
        var scheme = new SnapshotBuilder().parent("d/desert", "d/drylands").parent("d/desert", "c/geography");

        assertThat(fixes(scheme, FindingKind.SUSPECT_LINK)).containsExactly("none", "none");
    }

    @Test
    void statingEveryAncestorIsOneFindingButAFewShortcutsAreEachOne() {
        var closed = new SnapshotBuilder();
        var sloppy = new SnapshotBuilder();
        for (int i = 0; i < 24; i++) {
            for (SnapshotBuilder scheme : List.of(closed, sloppy)) {
                scheme.parent("field" + i, "all").parent("topic" + i, "field" + i);
            }
            closed.parent("topic" + i, "all");
            sloppy.parent("topic" + i / 2, "all");
        }

        assertThat(fixes(closed, FindingKind.REDUNDANT_LINK)).containsExactly("none");
        assertThat(fixes(sloppy, FindingKind.REDUNDANT_LINK)).hasSize(12).doesNotContain("none");
    }

    @Test
    void aFlatListAForestAndAStandingHeadingAreOneFindingEach() {
        var flat = new SnapshotBuilder().label("networks", "networks");
        var forest = new SnapshotBuilder();
        for (int i = 0; i < 12; i++) {
            flat.label("t" + i, "type " + i + " networks");
            forest.label("s" + i, "section " + i).label("g" + i, "General").parent("g" + i, "s" + i);
        }

        var associated = new SnapshotBuilder();
        IntStream.range(0, 12).forEach(i -> associated.parent("t" + i, "all").related("t" + i, "all"));

        assertThat(fixes(associated, FindingKind.RELATED_AND_BROADER)).containsExactly("none");
        assertThat(fixes(flat, FindingKind.ORPHAN)).containsExactly("none");
        assertThat(fixes(forest, FindingKind.DISCONNECTED_PART)).containsExactly("none");
        assertThat(fixes(forest, FindingKind.CLASHING_LABELS)).containsExactly("none");
    }

    @Test
    void stwHasOneRedundantLinkBesidesItsSubjectCategories() throws IOException {
        List<Finding> redundant = new Audit(RealSchemes.read("stw.ttl.gz"))
                .findings().stream()
                        .filter(finding -> finding.kind() == FindingKind.REDUNDANT_LINK)
                        .toList();

        assertThat(redundant).map(finding -> finding.fix() != null).containsExactly(false, true);
        assertThat(redundant.get(0).evidence()).startsWith("3,446 links");
    }

    @Test
    void dictionConvergesAtDepthTwoAsInTheStudy() {
        Snapshot snapshot = scheme(
                        "literature<art", "poetry<literature", "poetry<art", "poetry<philosophy", "diction<poetry")
                .build();

        Ancestry diction =
                new Audit(snapshot).ancestry(snapshot, snapshot.find("diction").orElseThrow());

        assertThat(diction.roots())
                .map(root -> root.root().label(), Ancestry.RootPaths::paths)
                .containsExactly(tuple("art", 2.0), tuple("philosophy", 1.0));
        assertThat(diction.convergenceDepth()).isEqualTo(2);
        assertThat(diction.pathDeviation()).isEqualTo(0.5);
        assertThat(diction.balance()).isEqualTo(Ancestry.PathBalance.BALANCED);
    }

    @Test
    void aFindingKeepsItsIdWhenTheRestOfTheSchemeChanges() {
        assertThat(findings(scheme("b<a", "c<b", "c<a", "0<a"), FindingKind.REDUNDANT_LINK)
                        .get(0)
                        .id())
                .isEqualTo(findings(scheme("b<a", "c<b", "c<a"), FindingKind.REDUNDANT_LINK)
                        .get(0)
                        .id());
    }

    @Test
    void depthWidthLongCyclesAndCountlessPathsBreakNothing() {
        var scheme = new SnapshotBuilder();
        for (int i = 0; i < 10_000; i++) {
            scheme.parent("chain" + (i + 1), "chain" + i).parent("chain" + (i + 2), "chain0");
            scheme.parent("leaf" + i, "chain0").parent("hub", "root" + i).parent("ring" + i, "ring" + (i + 1) % 10_000);
            scheme.parent("left" + (i + 1), "left" + i).parent("left" + (i + 1), "right" + i);
            scheme.parent("right" + (i + 1), "left" + i).parent("right" + (i + 1), "right" + i);
        }
        Snapshot snapshot = scheme.build();

        var audit = new Audit(snapshot);

        assertThat(count(audit, FindingKind.CYCLE)).isEqualTo(1);
        assertThat(count(audit, FindingKind.REDUNDANT_LINK)).isEqualTo(9999);
        assertThat(audit.findings().stream().filter(finding -> finding.kind() == FindingKind.REDUNDANT_LINK))
                .hasSize(Findings.MAX_LISTED);
        assertThat(audit.listsAll(FindingKind.REDUNDANT_LINK)).isFalse();
        assertThat(new Audit(snapshot, FindingKind.REDUNDANT_LINK).listsAll(FindingKind.REDUNDANT_LINK))
                .isTrue();
        assertThat(audit.ancestry(snapshot, snapshot.find("left10000").orElseThrow())
                        .pathDeviation())
                .isFinite();
    }

    @Property(seed = "3", tries = 300)
    void componentsAndRootsAgreeWithPlainSearch(@ForAll @Size(max = 25) List<@IntRange(max = 143) Integer> links) {
        var scheme = new SnapshotBuilder();
        links.forEach(link -> scheme.parent("t" + link / 12, "t" + link % 12));
        Snapshot snapshot = scheme.build();
        var components = new Condensation(snapshot);
        var lineages = new Lineages(components);

        for (int topic = 0; topic < snapshot.size(); topic++) {
            BitSet above = snapshot.parents().reachableFrom(topic);
            above.set(topic);
            assertThat(lineages.of(topic).roots)
                    .containsExactly(
                            IntStream.of(snapshot.roots()).filter(above::get).toArray());
            for (int other = 0; other < snapshot.size(); other++) {
                boolean together = other == topic
                        || (above.get(other)
                                && snapshot.parents().reachableFrom(other).get(topic));
                assertThat(components.of(topic) == components.of(other)).isEqualTo(together);
                assertThat(components.isUnder(topic, other)).isEqualTo(above.get(other) && !together);
            }
        }
    }
}
