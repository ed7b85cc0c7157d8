package org.topicary.gateway.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageWordingTest {
    @Test
    void aCommandBecomesALink() {
        assertThat(PageWording.of(
                        "There is no model 'x' that you may use. `topicary model list` shows those that there are."))
                .isEqualTo(new PageWording(
                        "There is no model 'x' that you may use.",
                        List.of(new PageWording.Step("Go to the models", "/models"))));
    }

    /** The ends of the services' messages, each with the page that it has to lead to. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'a@1' is trained again: see `topicary model retrain`.                            | /models
            This is no model of Topicary's. `topicary model export` writes one.              | /models
            Its owner can do that with `topicary collection tag`.                            | /collections
            There is no run of 'pets'. Run `topicary learn` on it.                           | /collections
            None is staged that you may see. Stage one with `topicary conference add`.       | /conferences
            The papers will not be tagged. Name one with `--scheme`.                         | /conferences
            If it holds accepted papers alone, say so with `--accept all`.                   | /conferences
            If one of these means acceptance, name it with `--accept`, or the option "accept". | /conferences
            There is no role 'x'. /api/v1/conference-roles lists them.                       | /roles
            This address takes one paper. Post several as a batch.                           | /batches
            Look at the draft and, to overrule that, edit it at revision 18.                 | ~~
            Name the columns so, or choose them: in the portal's preview, or as by --column title=NAME. |
            To load one alone, name it with --concept-scheme (conceptScheme in the API).     |
            Load the file with --recurring-names merge (recurringNames in the API).          |
            """)
    void noCureForProgramsIsLeft(String message, String page) {
        PageWording said = PageWording.of(message);

        assertThat(said.text())
                .doesNotContain("`", "--", "API", "/api", "revision", "Post ")
                .endsWith(".");
        assertThat(said.steps())
                .map(PageWording.Step::href)
                .isEqualTo(Stream.ofNullable(page).toList());
    }

    @Test
    void aRevisionIsNotNamed() {
        assertThat(PageWording.of("The draft is at revision 18, and not at 17. Look at it again.")
                        .text())
                .isEqualTo("The draft has changed since this page was loaded. Look at it again.");
    }

    @Test
    void notesThatDifferInTheirNamesAloneAreOneKind() {
        var notes = List.of("Row 1: 'a' has no parent.", "It is UTF-16.", "Row 20: 'Ada's b' has no parent.");

        assertThat(AlikeNotes.among(notes))
                .containsExactly(
                        new AlikeNotes(List.of(notes.get(0), notes.get(2))), new AlikeNotes(List.of(notes.get(1))));
    }
}
