package org.topicary.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C++, C# and C            | c++ c# and c
            classiﬁcation workﬂow    | classification workflow
            Gödel’s naïve theorem    | godel naive theorem
            classi\u00ADfication     | classification
            """)
    void givesEachWordAPlainForm(String text, String forms) {
        assertThat(Analyzers.ENGLISH.tokenize(text)).map(Token::form).containsExactly(forms.split(" ", -1));
    }

    @Test
    void countsOffsetsInUtf16Units() {
        assertThat(Analyzers.ENGLISH.tokenize("“😀” mining"))
                .map(Token::start, Token::end)
                .containsExactly(tuple(5, 11));
    }

    @Test
    void tellsAcronymsFromCapitalisedWords() {
        assertThat(Analyzers.ENGLISH.tokenize("IT It it QoS C 5G"))
                .map(Token::capitals)
                .containsExactly(true, false, false, true, true, true);
    }

    @ParameterizedTest
    @CsvSource({
        "networks,network",
        "ontologies,ontology",
        "cookies,cookie",
        "caches,cache",
        "approaches,approach",
        "processes,process",
        "databases,database",
        "viruses,virus",
        "analyses,analysis",
        "matrices,matrix",
        "automata,automaton",
        "corpora,corpus",
        "biases,bias",
        "GPUs,gpu",
        "APIs,API",
        "optimisation,optimization",
        "behavioural,behavioral",
        "neighbours,neighbor",
        "centres,center",
        "modelling,modeling",
        "analysers,analyzer",
        "catalogues,catalog",
        "haemoglobin,hemoglobin",
        "paediatrics,pediatrics",
        "defence,defense"
    })
    void formsOfOneWordShareALemma(String one, String other) {
        assertThat(lemma(one)).isEqualTo(lemma(other));
    }

    @ParameterizedTest
    @CsvSource({"news,new", "GPS,GP", "networking,network", "four,for", "class,clas", "its,it"})
    void differentWordsDoNot(String one, String other) {
        assertThat(lemma(one)).isNotEqualTo(lemma(other));
    }

    @Property(tries = 500, seed = "3")
    void tokensOfAnyTextAreInOrderAndInsideIt(
            @ForAll @Chars({'-', '.', ' ', '\n', '+', '#', '\'', 's', 'A', 'é', '\u00AD', '\uD83D', '\uDE00'})
                    String text) {
        int end = 0;
        for (Token token : Analyzers.ENGLISH.tokenize(text)) {
            assertThat(token.start()).isBetween(end, token.end() - 1);
            end = token.end();
        }
        assertThat(end).isLessThanOrEqualTo(text.length());
    }

    /** The first reading of a word analyses it, and later ones recall that. */
    @Property(tries = 500, seed = "4")
    void aTextReadsTheSameWhenItsWordsHaveBeenMet(
            @ForAll @Chars({'c', 'C', 's', 'x', 'q', '2', ' ', '+', '#', '’', 'é', '\u00AD'}) String text) {
        List<Token> atFirst = Analyzers.ENGLISH.tokenize(text);

        assertThat(Analyzers.ENGLISH.tokenize(text)).isEqualTo(atFirst);
        assertThat(atFirst)
                .allSatisfy(token -> assertThat(token.form())
                        .hasSameSizeAs(
                                text.substring(token.start(), token.end()).replace("\u00AD", "")));
    }

    @Test
    void longWordsThatDifferInOneLetterAreNotTakenForEachOther() {
        String word = "abcdefghijklmnopqrst";
        for (int length = 8; length <= word.length(); length++) {
            for (int at = 0; at < length; at++) {
                String other = word.substring(0, at) + "z" + word.substring(at + 1, length);
                assertThat(Analyzers.ENGLISH.tokenize(word.substring(0, length) + " " + other))
                        .map(Token::form)
                        .containsExactly(word.substring(0, length), other);
            }
        }
    }

    private static String lemma(String word) {
        return Analyzers.ENGLISH.tokenize(word).get(0).lemma();
    }
}
