package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.testing.Fixtures;

/** The gateway gives an answer again only for as long as it is true, and only to those who may have it. */
@ExtendWith(SharedStack.class)
class KeptAnswersIT {
    private static final String CHILDREN =
            "{ scheme(id: \"%s\") { topic(label: \"animals\") { children { label } } } }";

    private final Stack stack;

    KeptAnswersIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void aNewReleaseReplacesTheAnswer() {
        String scheme = Loads.text(stack, Fixtures.turtle("animals", "cats"));
        assertThat(askedTwice(CHILDREN.formatted(scheme))).containsExactly("cats");

        Loads.text(stack, scheme, Fixtures.turtle("animals", "dogs"));

        assertThat(askedTwice(CHILDREN.formatted(scheme))).containsExactly("dogs");
    }

    @Test
    void theAnswerToAnOwnerIsNotGivenToAStranger() {
        String scheme = Loads.text(stack, Fixtures.turtle("animals", "cats"));
        stack.run("scheme", "settings", scheme, "--private").succeeded();
        assertThat(askedTwice(
                        CHILDREN.formatted(scheme),
                        Client.of(stack, "admin", "admin").headers()))
                .containsExactly("cats");

        JsonNode refused = stack.graphql(CHILDREN.formatted(scheme));

        assertThat(refused.findValuesAsText("label")).isEmpty();
        assertThat(refused.at("/errors/0/extensions/code").asText()).isEqualTo("not-found");
    }

    @Test
    void eachLanguageHasItsOwn() {
        String scheme = Loads.text(stack, """
                @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
                <http://example.org/a> a skos:Concept ; skos:prefLabel "animals"@en .
                <http://example.org/c> a skos:Concept ; skos:prefLabel "cats"@en, "Katzen"@de ; skos:broader <http://example.org/a> .""");

        assertThat(askedTwice(CHILDREN.formatted(scheme))).containsExactly("cats");
        assertThat(askedTwice(CHILDREN.formatted(scheme), "Accept-Language", "de"))
                .containsExactly("Katzen");
    }

    @Test
    void whatChangesWithinAReleaseIsAskedAnew() {
        String scheme = Loads.text(stack, Fixtures.turtle("animals", "cats"));
        String query = "{ scheme(id: \"%s\") { id } schemes { id } }".formatted(scheme);
        stack.data(query);

        String later = Loads.text(stack, Fixtures.turtle("plants", "ferns"));

        assertThat(stack.data(query).findValuesAsText("id")).contains(later);
    }

    private List<String> askedTwice(String query, String... headers) {
        JsonNode first = stack.data(query, headers);
        assertThat(stack.data(query, headers)).isEqualTo(first);
        return first.findValuesAsText("label");
    }
}
