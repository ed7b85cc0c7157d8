package org.topicary.contracts.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NotesTest {
    @Test
    void notesThatAreLeftOutAreCounted() {
        var notes = new Notes(2, "errors");
        Stream.of("a", "b").forEach(notes::add);
        assertThat(notes.lines()).containsExactly("a", "b");

        notes.add("c");
        assertThat(notes.lines()).hasSize(3).last().asString().contains("first 2 of 3 errors");
    }
}
