package org.topicary.conference.programme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextSanitiserTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "name @ example.org",
                "name@ example.org",
                "name[at]example[dot]org",
                "first[dot]last [AT] mail [dot] example.org",
                "name (at) example (dot) org",
                "name{at}example{.}org",
                "name at example dot org",
                "first dot last at unibo dot it",
                "name AT example.org",
                "name＠example.org",
                "name @ example . org",
                "{a, b} @ example.org"
            })
    void aDisguisedAddressIsRemovedWhole(String address) {
        assertThat(TextSanitiser.prose("Write to " + address + ". We answer."))
                .isEqualTo("Write to [address removed]. We answer.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "We measure P @ 10. The gain is 0.5.",
                "Recall@k. It rises.",
                "The code is at example.org.",
                "We look at the dot product.",
                "Lasers aimed at quantum dot arrays",
                "Runs @ 2.5 GHz"
            })
    void whatOnlyLooksLikeOneStays(String text) {
        assertThat(TextSanitiser.prose(text)).isEqualTo(text);
    }
}
