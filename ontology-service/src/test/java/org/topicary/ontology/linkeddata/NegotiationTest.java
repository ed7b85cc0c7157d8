package org.topicary.ontology.linkeddata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.testing.Fuzzer;

class NegotiationTest {
    private static final List<String> OFFERED = List.of("text/html", "text/turtle", "application/ld+json");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*/* | text/html",
                "text/turtle, */* | text/turtle",
                "text/html;q=0.5, Text/Turtle;q=0.9 | text/turtle",
                "text/*, text/html;q=0 | text/turtle",
                "application/json | application/ld+json"
            })
    void theMostWelcomeTypeIsChosen(String accept, String type) {
        assertThat(Negotiation.choose(accept, OFFERED)).isEqualTo(type);
    }

    @Test
    void aRefusalListsWhatThereIs() {
        assertThatThrownBy(() -> Negotiation.choose("image/png,;", OFFERED)).hasMessageContaining("text/turtle");
    }

    @Test
    void aDamagedHeaderGivesAFormatOrAProblemAndNeverAFault() {
        new Fuzzer(ProblemException.class, Stream.of("text/html;q=0.9, text/*; q=.5,application/xml,*/*;q=0"))
                .feed(header -> Negotiation.choose(new String(header, UTF_8), List.of("text/turtle", "text/html")));
    }
}
