package org.topicary.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiffTest {
    private final Snapshot before = new SnapshotBuilder()
            .parent("web", "computing")
            .parent("owl", "web")
            .parent("rdf", "web")
            .parent("gopher", "web")
            .parent("www", "computing")
            .build();

    @Test
    void aSnapshotDoesNotDifferFromItself() {
        assertThat(Diff.between(before, before)).isEmpty();
    }

    @Test
    void eachKindOfEditIsNamedOnce() {
        Snapshot after = new SnapshotBuilder()
                .parent("web", "computing")
                .preferred("www", "web")
                .parent("owl2", "web")
                .preferred("owl", "owl2")
                .parent("rdf", "computing")
                .deprecated("rdf")
                .notation("rdf", "R")
                .parent("shacl", "rdf")
                .build();

        assertThat(Diff.between(before, after))
                .map(change ->
                        change.topic().label() + " " + change.aspect() + " " + change.before() + " " + change.after())
                .containsExactly(
                        "shacl TOPIC null shacl",
                        "gopher TOPIC gopher null",
                        "www MERGED_INTO www web",
                        "owl2 PREFERRED_LABEL owl owl2",
                        "rdf PARENT web null",
                        "rdf PARENT null computing",
                        "shacl PARENT null rdf",
                        "rdf NOTATION null R",
                        "rdf DEPRECATION null deprecated");
    }
}
